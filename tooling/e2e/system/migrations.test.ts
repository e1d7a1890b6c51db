// Checks each ORM recipe: the ORM's own tool creates the tables, rows can be inserted, a second run
// proposes no change, and a join uses the key's index. It also runs our own SQL as those tools'
// migrations.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { postgresFunctions } from '@ids/sql';
import { planRekey } from '@ids/sql/rekey';
import { startMariaDb, startMySql, startPostgres } from '@ids/testing/servers';
import { fromToolbox } from '@ids/testing/toolbox';
import { typeid } from '@ids/typed';
import { afterAll, beforeAll, expect, inject, it } from 'vitest';
import { drizzle, kysely, mikroOrm, prisma, sequelize, typeorm } from './migration-tools.js';
import { inlineCode, writeFiles } from './projects.js';

const servers = {};
let count = 0;
beforeAll(async () => {
  servers.postgres = await startPostgres(undefined, { settings: ['fsync=off'] });
  servers.mariadb = await startMariaDb();
  servers.mysql = await startMySql();
});
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

/** A new database, and `sql`, which goes through the server's own shell. */
function newPlace(database) {
  const name = `migrated_${count++}`;
  const file = join(inject('paths').scratch, name);
  if (!servers[database])
    return {
      database,
      address: { file },
      sql: (text) => execFileSync('sqlite3', [file, text], { encoding: 'utf8' }),
    };
  const { shell, address } = servers[database];
  const place = { database, address: { ...address, database: name } };
  if (database !== 'postgres') {
    shell('-e', `CREATE DATABASE ${name}`);
    return { ...place, sql: (text) => shell('-N', '-D', name, '-e', text) };
  }
  // Under this default, a column that is given no collation differs from one that is.
  shell(
    '-c',
    `CREATE DATABASE ${name} TEMPLATE template0 LOCALE 'C.UTF-8'`,
    '-c',
    `ALTER DATABASE ${name} SET search_path = public`,
  );
  const env = { PGHOST: address.host, PGUSER: address.user, PGDATABASE: name };
  return {
    ...place,
    env,
    sql: (text) => shell('-d', name, '-Atq', '-v', 'ON_ERROR_STOP=1', '-c', text),
  };
}

const EVERY = ['postgres', 'mariadb', 'sqlite'];
const TOOLS = [
  ['Drizzle 0.45', (place) => drizzle(0, place), [...EVERY, 'mysql']],
  ['Drizzle 1', (place) => drizzle(1, place), [...EVERY, 'mysql']],
  ['TypeORM', typeorm, [...EVERY, 'mysql']],
  ['Prisma', prisma, ['postgres', 'sqlite']],
  ['Kysely', kysely, ['postgres']],
  ['MikroORM', mikroOrm, ['postgres']],
  ['Sequelize', sequelize, ['postgres']],
];

/** It makes `orders` the outer table, so that each of its rows looks a user up. */
const JOIN = 'SELECT name FROM orders LEFT JOIN users ON users.id = owner';
const ASKING = {
  postgres: {
    collations: `SELECT format_type(atttypid, NULL), attcollation::regcollation FROM pg_attribute
      WHERE (attrelid, attname) IN (('users'::regclass, 'id'), ('orders'::regclass, 'owner'))`,
    bytes: /^(\w+\|"C"\n)\1$/,
    plan: `SET enable_hashjoin = off; SET enable_mergejoin = off; ANALYZE; EXPLAIN ${JOIN}`,
    lookUp: /Index Cond: \(\(?id\b/,
  },
  mariadb: {
    collations: `SELECT column_type, collation_name FROM information_schema.columns
      WHERE table_schema = database() AND (table_name, column_name) IN (('users', 'id'), ('orders', 'owner'))`,
    bytes: /^(\S+\tascii_bin\n)\1$/,
    plan: `EXPLAIN ${JOIN}`,
    lookUp: /users\teq_ref|index lookup on users/i,
  },
  sqlite: {
    collations:
      "SELECT lower(type) FROM pragma_table_info('users') WHERE name = 'id' UNION ALL SELECT lower(type) FROM pragma_table_info('orders') WHERE name = 'owner'",
    bytes: /^text\ntext\n$/,
    plan: `EXPLAIN QUERY PLAN ${JOIN}`,
    lookUp: /SEARCH users USING/,
  },
};

function fill({ sql }) {
  const rows = Array.from({ length: 1000 }, () => `('${typeid('user')}', 'Ada')`);
  sql(
    `INSERT INTO users (id, name) VALUES ${rows}; INSERT INTO orders (owner) SELECT id FROM users LIMIT 20`,
  );
}

it.each(
  TOOLS.flatMap(([name, open, databases]) => databases.map((database) => [name, database, open])),
)('%s settles on %s, and joins by the index', (name, database, open) => {
  const place = newPlace(database);
  if (name.startsWith('Drizzle') && database === 'postgres') place.sql(postgresFunctions());
  const tool = open(place);
  tool.create();
  fill(place);
  const { collations, bytes, plan, lookUp } = ASKING[database === 'mysql' ? 'mariadb' : database];
  expect([tool.proposal(), place.sql('SELECT count(*) FROM orders')]).toEqual(['', '20\n']);
  expect([place.sql(collations), place.sql(plan)]).toEqual([
    expect.stringMatching(bytes),
    expect.stringMatching(lookUp),
  ]);
});

it('sees a proposal, and a join that has no index, where the collation is in the type or missing', () => {
  const place = newPlace('postgres');
  const tool = drizzle(0, place);
  const schema = readFileSync(join(tool.project, 'schema.ts'), 'utf8');
  writeFiles(tool.project, { 'schema.ts': schema.replace('id_text', 'text COLLATE "C"') });
  tool.create();
  expect(tool.proposal()).toContain('ALTER COLUMN');
  fill(place);
  place.sql('ALTER TABLE users ALTER id TYPE text COLLATE "default"');
  expect(place.sql(ASKING.postgres.plan)).not.toMatch(ASKING.postgres.lookUp);
});

it.each([TOOLS[0], TOOLS[1], TOOLS[3]])(
  '%s runs the functions, and then a plan of rekey, as migrations',
  async (_, open) => {
    const place = newPlace('postgres');
    const tool = open(place);
    tool.deploy(`CREATE TABLE users (id serial PRIMARY KEY, at timestamp); CREATE TABLE orders (owner int REFERENCES users);
    INSERT INTO users VALUES (41, '2019-03-01 12:00'); INSERT INTO orders VALUES (41); CREATE VIEW owners AS TABLE orders;`);
    tool.deploy(postgresFunctions());
    const client = new (fromToolbox('pg').Client)(place.address);
    await client.connect();
    const options = {
      table: 'users',
      to: 'uuid',
      time: 'at',
      namespace: '0b7e4c1a-6f0d-4f6e-9a53-2d1c8e7b5a90',
    };
    tool.deploy(await planRekey(client, options).finally(() => client.end()));
    expect(place.sql('TABLE owners')).toBe('01693920-1e00-7b3c-8761-ff54dbb10b81\n');
  },
);

it.each([0, 1])("Drizzle %s settles after the manual's steps for a plan", async (version) => {
  const place = newPlace('postgres');
  place.sql(postgresFunctions());
  const tool = drizzle(version, place);
  const recipe = readFileSync(join(tool.project, 'schema.ts'), 'utf8');
  const imports = `import { sql } from 'drizzle-orm'; import { integer, serial, uniqueIndex } from 'drizzle-orm/pg-core';\n`;
  const serialKeys = recipe
    .replace(/id: userKey.*/, 'id: serial().primaryKey(),')
    .replace('owner: userKey()', 'owner: integer()');
  writeFiles(tool.project, { 'schema.ts': imports + serialKeys });
  tool.generate();
  tool.kit('migrate');
  place.sql("INSERT INTO users (name) VALUES ('Ada'); INSERT INTO orders VALUES (1)");

  const step = (start) => inlineCode('docs/rekey.md', 'Drizzle', start);
  const newKeys = recipe
    .replace("dataType: 'id_text'", step('dataType'))
    .replace('.$defaultFn(userId.generate)', step('.default('))
    .replace('name: text(),\n}', `name: text(), ${step('oldId')} }, ${step('(table)')}`);
  writeFiles(tool.project, { 'schema.ts': imports + newKeys });
  const client = new (fromToolbox('pg').Client)(place.address);
  await client.connect();
  const namespace = '0b7e4c1a-6f0d-4f6e-9a53-2d1c8e7b5a90';
  const options = { table: 'users', to: 'typeid', prefix: 'user', namespace };
  writeFileSync(tool.generate(), await planRekey(client, options).finally(() => client.end()));
  tool.kit('migrate');
  expect([
    tool.kit('generate'),
    tool.proposal(),
    place.sql(ASKING.postgres.collations),
    place.sql(JOIN),
  ]).toEqual([
    expect.stringContaining('No schema changes'),
    '',
    expect.stringMatching(ASKING.postgres.bytes),
    'Ada\n',
  ]);
});

it.each([0, 1])(
  'Drizzle %s settles where the database makes the key, and on an array',
  (version) => {
    const place = newPlace('postgres');
    place.sql(postgresFunctions());
    const tool = drizzle(version, place);
    const schema = readFileSync(join(tool.project, 'schema.ts'), 'utf8').replace(
      '.$defaultFn(userId.generate)',
      inlineCode('docs/databases.md', 'Drizzle', '.default('),
    );
    writeFiles(tool.project, {
      'schema.ts': `import { sql } from 'drizzle-orm';\n${schema.replace('name: text(),', 'friends: userKey().array(),')}`,
    });
    tool.create();
    expect([tool.proposal(), place.sql('INSERT INTO users DEFAULT VALUES RETURNING id')]).toEqual([
      '',
      expect.stringMatching(/^user_\w{26}\n$/),
    ]);
  },
);

it('Drizzle runs the functions as a migration on PGlite', async () => {
  const place = newPlace('pglite');
  drizzle(0, place).deploy(postgresFunctions());
  const db = new (fromToolbox('@electric-sql/pglite').PGlite)(place.address.file);
  expect((await db.query("SELECT ids.is_typeid(ids.typeid('a'), 'a')")).rows).toEqual([
    { is_typeid: true },
  ]);
  await db.close();
});
