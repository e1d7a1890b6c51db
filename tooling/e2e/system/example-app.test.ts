// The example API as it is deployed: two instances on one PostgreSQL.
import { startPostgres } from '@ids/testing/servers';
import { expect, it, onTestFinished } from 'vitest';
import { newPair, serve } from '../../example-app/test/serve.js';

const staged = (stage, pair) =>
  Object.fromEntries(Object.entries(pair).map(([name, value]) => [stage + name, value]));

async function startDatabase() {
  const { address, shell, stop } = await startPostgres();
  onTestFinished(stop);
  const DATABASE = `postgres://${address.user}@${encodeURIComponent(address.host)}/${address.database}`;
  async function start(settings) {
    const instance = await serve({ DATABASE, ...settings });
    onTestFinished(instance.stop);
    return instance;
  }
  return { start, query: (sql) => shell('-Atc', sql) };
}

it('migrates once when two instances start together, with its keys and indexes', async () => {
  const { start, query } = await startDatabase();
  const pair = newPair();
  const [first, second] = await Promise.all([start(pair), start(pair)]);
  const { id, key, account } = (await first.call('POST /accounts')).body;
  await second.call('POST /orders', key, { item: 'teapot' });
  expect(query('TABLE orders')).toBe(`1|${account}|teapot\n`);
  expect(
    query(
      "SELECT conrelid::regclass || ' ' || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace AND contype IN ('f', 'u') ORDER BY 1",
    )
      .trim()
      .split('\n'),
  ).toEqual([
    'api_keys FOREIGN KEY (account) REFERENCES accounts(id)',
    'api_keys UNIQUE (hash)',
    'orders FOREIGN KEY (account) REFERENCES accounts(id)',
  ]);
  await first.call(`DELETE /keys/${id}`, key);
  expect((await second.call('GET /keys', key)).status).toBe(401);
});

it("rotates its secret by the README's steps, one instance at a time, and rejects no ID", async () => {
  const { start } = await startDatabase();
  const [before, after] = [newPair(), newPair()];
  const instances = [await start(before), await start(before)];
  const { key } = (await instances[0].call('POST /accounts')).body;
  const place = async ({ call }) => (await call('POST /orders', key, { item: 'teapot' })).body.id;
  const statusAt = async ({ call }, id) => (await call(`GET /orders/${id}`, key)).status;
  const issued = [await place(instances[0])];

  // The control: an instance that skips the first step issues IDs that the others reject.
  const hasty = await start({ ...after, ...staged('OLD_', before) });
  expect(await statusAt(instances[0], await place(hasty))).toBe(400);

  for (const settings of [
    { ...before, ...staged('NEXT_', after) },
    { ...after, ...staged('OLD_', before) },
  ]) {
    for (const at of [0, 1]) {
      await instances[at].stop();
      instances[at] = await start(settings);
      for (const instance of instances) issued.push(await place(instance));
      for (const instance of instances)
        for (const id of issued) expect(await statusAt(instance, id)).toBe(200);
    }
  }
  const last = await start(after);
  expect([await statusAt(last, issued[0]), await statusAt(last, issued.at(-1))]).toEqual([
    400, 200,
  ]);
});
