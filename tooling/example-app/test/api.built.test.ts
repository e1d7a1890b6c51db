import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import * as schema from '../src/schema.js';
import { readSecrets } from '../src/secrets.js';
import { newPair, serve } from './serve.js';

describe('with no settings', () => {
  let call;
  let stop;
  let url;
  let ada;
  let bob;
  let order;
  const statusOf = async (...args) => (await call(...args)).status;
  beforeAll(async () => {
    ({ call, stop, url } = await serve());
    [ada, bob] = [(await call('POST /accounts')).body, (await call('POST /accounts')).body];
    order = (await call('POST /orders', ada.key, { item: 'teapot' })).body;
  });
  afterAll(() => stop?.());

  it('shows an order to its account alone', async () => {
    expect(await call(`GET /orders/${order.id}`, ada.key)).toEqual({
      status: 200,
      body: { id: order.id, item: 'teapot' },
    });
    expect(await statusOf(`GET /orders/${order.id}`, bob.key)).toBe(404);
  });

  it('answers 400 to a bad ID or body, and alike to a forged ID and a malformed one', async () => {
    const forged = order.id.slice(0, -1) + (order.id.endsWith('0') ? '1' : '0');
    const answers = [];
    for (const id of [forged, '1', 'order_x', ada.id, ada.id.replace('key', 'order'), '%00']) {
      const { status, body } = await call(`GET /orders/${id}`, ada.key);
      answers.push(`${status} ${body.error[0].message}`);
    }
    expect([...new Set(answers)]).toEqual(['400 Expected an ID']);
    for (const body of [{}, { item: '' }, { item: '\0' }, { item: '\ud800' }, null])
      expect(await statusOf('POST /orders', ada.key, body)).toBe(400);
  });

  it('rejects a large, deep or broken body, and repeats none of it', async () => {
    const headers = {
      authorization: `Bearer ${ada.key}`,
      'content-type': 'application/json',
      connection: 'close',
    };
    const post = async (body) => {
      const response = await fetch(`${url}/orders`, {
        method: 'POST',
        headers,
        body,
        duplex: 'half',
      });
      return [response.status, (await response.text()).length < 100];
    };
    const large = JSON.stringify({ item: 'x'.repeat(20_000) });
    expect([
      await post(large),
      // A stream has no Content-Length.
      await post(new Blob([large]).stream()),
      await post(`{"item":${'['.repeat(2000)}${']'.repeat(2000)}}`),
      await post(JSON.stringify({ item: 'x'.repeat(4000) })),
      await post('{'),
    ]).toEqual([413, 413, 400, 400, 400].map((status) => [status, true]));
    expect((await post(`{"item":"${'\\ud83d\\ude00'.repeat(200)}"}`))[0]).toBe(201);
  });

  it('issues, lists and revokes keys', async () => {
    const second = (await call('POST /keys', ada.key)).body;
    expect((await call('GET /keys', second.key)).body).toEqual(
      [ada, second].map(({ id, hint }) => ({ id, hint })),
    );
    expect([
      await statusOf(`DELETE /keys/${second.id}`, bob.key),
      await statusOf(`DELETE /keys/${second.id}`, ada.key),
      await statusOf('GET /keys', ada.key),
    ]).toEqual([404, 204, 200]);
    for (const key of [
      second.key,
      undefined,
      `${ada.key}0`,
      'shop_0000000000000000000000000000002C8GjS',
    ])
      expect(await statusOf('GET /keys', key)).toBe(401);
  });

  it('describes each ID by a pattern that takes it, and no other', async () => {
    const { schemas } = (await call('GET /openapi.json')).body.components;
    const ids = { AccountId: ada.account, OrderId: order.id, KeyId: ada.id, ApiKey: ada.key };
    for (const [name, id] of Object.entries(ids))
      expect(
        Object.values(ids).filter((each) => new RegExp(schemas[name].pattern).test(each)),
      ).toEqual([id]);
  });
});

it('has a migration for every change to the schema', async () => {
  const { generateDrizzleJson, generateMigration } = createRequire(import.meta.url)(
    'drizzle-kit/api',
  );
  const latest = readdirSync('migrations/meta')
    .filter((name) => name.endsWith('snapshot.json'))
    .sort()
    .at(-1);
  const snapshot = JSON.parse(readFileSync(`migrations/meta/${latest}`, 'utf8'));
  expect(await generateMigration(snapshot, generateDrizzleJson(schema))).toEqual([]);
});

it.each(['', 'OLD_', 'NEXT_'])('does not start with a wrong or lone %sID_SECRET', async (stage) => {
  const good = { ...newPair(), ...newPair(stage) };
  const [secret, knownId] = [`${stage}ID_SECRET`, `${stage}KNOWN_ID`];
  for (const fault of [{ [secret]: `${good[secret]}\n` }, { [secret]: '' }, { [knownId]: '' }])
    expect(() => readSecrets({ ...good, ...fault })).toThrow(
      new RegExp(`^${secret} and ${knownId}`),
    );
  await expect(serve({ ...good, [knownId]: newPair().KNOWN_ID })).rejects.toThrow(
    `Error: ${secret}`,
  );
});

it('makes up no secret for a database that lasts', () => {
  expect(() => readSecrets({ DATABASE: 'data' })).toThrow('ID_SECRET');
});
