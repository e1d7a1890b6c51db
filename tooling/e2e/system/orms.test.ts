// The recipes of docs/databases.md, compiled under `strict` and run on real servers.
import { startMariaDb, startPostgres } from '@ids/testing/servers';
import { describe, expect, it, onTestFinished } from 'vitest';
import { CLI } from '../test/workspace.js';
import { run } from './commands.js';
import { recipe, runTypeScript } from './projects.js';

const PAGE = 'docs/databases.md';

/** Two users, and five orders a millisecond apart: Ada's, Bob's, nobody's, Ada's, Ada's. */
const SET_UP = `
  import assert from 'node:assert';
  const address = JSON.parse(process.env.ADDRESS as string);
  const START = Date.UTC(2030, 0);
  const [ada, bob] = [userId.generate(), userId.generate()];
  const placed = [ada, bob, null, ada, ada].map((owner, i) => ({ id: orderId.upperBound(START + i), owner }));
  const [first, , , , last] = placed;
  const idsOf = (rows: { id: string }[]) => rows.map(({ id }) => placed.findIndex((each) => each.id === id));
  const range = [orderId.lowerBound(START + 1), orderId.upperBound(START + 3)] as const;
  let queries = 0;
  async function assertRefused(query: () => PromiseLike<unknown>) {
    const before = queries;
    await assert.rejects(async () => query(), { code: 'INVALID_ID' });
    assert.deepEqual([before > 0, queries], [true, before]);
  }`;

const DRIZZLE = `
  import { between, eq, gt, inArray, isNull, sql } from 'drizzle-orm';
  const db = drizzle({ connection: address, logger: { logQuery: () => queries++ } });
  await db.execute(sql.raw(\`CREATE TABLE users (id \${users.id.getSQLType()} PRIMARY KEY)\`));
  await db.execute(sql.raw(\`CREATE TABLE orders (id \${orders.id.getSQLType()} PRIMARY KEY, owner \${orders.owner.getSQLType()} REFERENCES users (id))\`));
  await db.insert(users).values([{ id: ada }, { id: bob }, {}]);
  await db.insert(orders).values([...placed].reverse());
  // With no type argument it still compiles, and still refuses at run time.
  customType(uuidColumn(userId));
  const all = () => db.select().from(orders);
  assert.deepEqual(await all().where(eq(orders.id, first.id)), [first]);
  assert.ok((await db.select().from(users)).every(({ id }) => userId.is(id)));
  const joined = await all().leftJoin(users, eq(orders.owner, users.id)).orderBy(orders.id);
  assert.deepEqual(joined.map((row) => row.users?.id ?? null), placed.map(({ owner }) => owner));
  assert.deepEqual(idsOf(await all().where(inArray(orders.id, [last.id, first.id])).orderBy(orders.id)), [0, 4]);
  assert.deepEqual(await all().where(isNull(orders.owner)), [placed[2]]);
  assert.deepEqual(idsOf(await all().where(gt(orders.id, first.id)).orderBy(orders.id).limit(2)), [1, 2]);
  assert.deepEqual(idsOf(await all().where(between(orders.id, ...range)).orderBy(orders.id)), [1, 2, 3]);
  // @ts-expect-error
  await assertRefused(() => all().where(eq(orders.owner, first.id)));
  // @ts-expect-error
  await assertRefused(() => db.insert(users).values({ id: first.id }));
  await db.$client.end();`;

const TYPEORM = `
  import { Between, DataSource, In, IsNull, MoreThan } from 'typeorm';
  const source = await new DataSource({ type: TYPE, ...address, username: address.user, entities: [User, Order], synchronize: true }).initialize();
  source.logger.logQuery = () => queries++;
  const [users, orders] = [source.getRepository(User), source.getRepository(Order)];
  await users.save([users.create({ id: ada }), users.create({ id: bob }), new User()]);
  await orders.save(placed.map((each) => orders.create(each)).reverse());
  const order = { id: 'ASC' } as const;
  assert.equal((await orders.findOneByOrFail({ id: first.id })).owner, ada);
  assert.deepEqual((await users.find()).map(({ id }) => userId.is(id)), [true, true, true]);
  const joined = await orders.find({ relations: { user: true }, order });
  assert.deepEqual(joined.map(({ user }) => user?.id ?? null), placed.map(({ owner }) => owner));
  assert.deepEqual(idsOf(await orders.find({ where: { id: In([last.id, first.id]) }, order })), [0, 4]);
  assert.deepEqual((await orders.findBy({ owner: IsNull() })).map(({ owner }) => owner), [null]);
  const [page, count] = await orders.findAndCount({ where: { id: MoreThan(first.id) }, relations: { user: true }, order, take: 2 });
  assert.deepEqual([idsOf(page), count], [[1, 2], 4]);
  assert.equal((await orders.findOneOrFail({ where: { id: In([last.id]) }, relations: { user: true } })).user?.id, ada);
  const inRange = Between(...range);
  assert.deepEqual([idsOf(await orders.find({ where: { id: inRange }, order })), await orders.countBy({ id: inRange })], [[1, 2, 3], 3]);
  await orders.save(Object.assign(await orders.findOneByOrFail({ id: last.id }), { owner: bob }));
  assert.deepEqual(idsOf(await orders.find({ where: { user: { id: bob } }, order })), [1, 4]);
  // @ts-expect-error
  await assertRefused(() => orders.findBy({ owner: first.id }));
  // @ts-expect-error
  await assertRefused(() => users.insert({ id: first.id }));
  await source.destroy();`;

/** A recipe as the page says to write it for MySQL. */
const forMysql = (source) =>
  source
    .replaceAll('uuidColumn', 'binaryColumn')
    .replaceAll('pgTable', 'mysqlTable')
    .replace('pg-core', 'mysql-core')
    .replaceAll("'uuid', {", "'binary', { length: 16,");

describe.each([
  ['PostgreSQL', startPostgres, (source) => source, 'node-postgres', 'postgres'],
  ['MariaDB', startMariaDb, forMysql, 'mysql2', 'mariadb'],
])('on %s', (_, start, adapt, driver, type) => {
  it.each([
    ['Drizzle', `import { drizzle } from 'drizzle-orm/${driver}';${DRIZZLE}`],
    ['TypeORM', TYPEORM.replace('TYPE', `'${type}'`)],
  ])('%s inserts, finds, joins, filters, pages and refuses', async (orm, program) => {
    const server = await start();
    onTestFinished(server.stop);
    const source = `${adapt(recipe(PAGE, orm))}${SET_UP}${adapt(program)}\nconsole.log('ok');`;
    expect(runTypeScript('orm', source, { ADDRESS: JSON.stringify(server.address) })).toBe('ok\n');
  });
});

it('psql finds a row by a pasted ID, with the functions that ids prints', async () => {
  const { shell, stop } = await startPostgres();
  onTestFinished(stop);
  shell('-c', run('.', process.execPath, [CLI, 'sql', 'postgres']).stdout);
  shell('-c', "CREATE TABLE users AS SELECT '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'::uuid AS id");
  expect(shell('-Atq', '-c', "SET TIME ZONE 'UTC'", '-c', recipe(PAGE, 'In psql'))).toBe(
    'user_01fwhe4ydgfk1shh6w1g60eecf|2022-02-22 19:22:22+00\n',
  );
});
