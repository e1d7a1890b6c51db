// One scenario for each ORM, column and database, beside a control; and the recipes of docs/databases.md.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startMariaDb, startPostgres } from '@ids/testing/servers';
import { NODE_LTS, TOOLBOX } from '@ids/testing/toolbox';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CLI, ROOT } from '../test/workspace.js';
import { run } from './commands.js';
import { KNOWN_FAILURES } from './orms/known-failures.js';
import { compile, frameworkProject, inlineCode, recipe, writeFiles } from './projects.js';

const PAGE = 'docs/databases.md';
const manual = readFileSync(join(ROOT, PAGE), 'utf8');

const inline = (heading, start) => inlineCode(PAGE, heading, start);
const DOMAIN = inline('Drizzle', 'CREATE DOMAIN');

const COLUMNS = {
  postgres: ['control', 'textColumn', 'uuidColumn', 'binaryColumn', 'bigintColumn'],
  mariadb: ['control', 'textColumn', 'binaryColumn', 'bigintColumn'],
  sqlite: ['control', 'textColumn', 'binaryColumn', 'bigintColumn'],
};
const CELLS = [
  ...['drizzle', 'drizzle1', 'typeorm', 'prisma'].flatMap((orm) =>
    Object.entries(COLUMNS).map(([database, columns]) => [
      orm,
      database,
      columns.filter((column) => column !== 'binaryColumn' || orm === 'prisma'),
    ]),
  ),
  ...['kysely', 'mikro-orm', 'sequelize'].map((orm) => [
    orm,
    'postgres',
    ['control', 'textColumn'],
  ]),
];

const PRISMA_TYPES = {
  uuidColumn: 'String @db.Uuid',
  binaryColumn: 'Bytes',
  bigintColumn: 'BigInt',
};

function prismaSchema(database, column) {
  const [type, native = ''] = (PRISMA_TYPES[column] ?? 'String').split(' ');
  const attribute = database === 'mariadb' && type === 'Bytes' ? '@db.Binary(16)' : native;
  const key = `${type} ${attribute}`;
  return `datasource db {
      provider = "${{ postgres: 'postgresql', mariadb: 'mysql', sqlite: 'sqlite' }[database]}"
    }
    generator client {
      provider = "prisma-client-js"
      output = "./${database}-${column}"
      previewFeatures = [${database === 'postgres' ? '"relationJoins"' : ''}]
    }
    model users {
      id ${key} @id
      name String?
      orders orders[]
    }
    model orders {
      id ${key} @id
      owner ${type}? ${attribute}
      user users? @relation(fields: [owner], references: [id])
      links order_tags[]
    }
    model tags {
      id ${key} @id
      name String?
      links order_tags[]
    }
    model order_tags {
      order_id ${key}
      tag_id ${key}
      order orders @relation(fields: [order_id], references: [id])
      tag tags @relation(fields: [tag_id], references: [id])
      @@id([order_id, tag_id])
    }`;
}

/** The code around each recipe. It defines `createUser`, `findUser` and `close`. */
const AROUND = {
  Drizzle: `import { eq } from 'drizzle-orm';
    import { drizzle } from 'drizzle-orm/node-postgres';
    import { createInsertSchema } from 'drizzle-zod';
    import { z } from 'zod';
    RECIPE
    const db = drizzle({ connection: {} });
    await db.execute(\`\${${JSON.stringify(DOMAIN)}}; CREATE TABLE users (id \${users.id.getSQLType()} PRIMARY KEY, name text)\`);
    const refined = ${inline('Drizzle', 'createInsertSchema')};
    const wrong = { id: 'order_1' };
    assert.deepEqual([createInsertSchema(users), refined].map((schema) => schema.safeParse(wrong).success), [true, false]);
    assert.ok(refined.safeParse({}).success && refined.safeParse({ id: userId.generate() }).success);
    const createUser = async (name: string) => (await db.insert(users).values({ name }).returning())[0];
    const findUser = async (id: \`user_\${string}\`) => (await db.select().from(users).where(eq(users.id, id)))[0];
    // @ts-expect-error
    const unused = () => eq(users.id, 'order_1');
    const close = () => db.$client.end();`,
  TypeORM: `import { Any, DataSource, Like, Raw } from 'typeorm';
    RECIPE
    const source = await new DataSource({ type: 'postgres', entities: [User, Order], synchronize: true }).initialize();
    const users = source.getRepository(User);
    const createUser = (name: string) => users.save(User.named(name));
    const findUser = (id: User['id']) => users.findOneBy({ id });
    const bob = await createUser('Bob');
    const start = 'user_0%' as const;
    for (const id of [Like(start), Any([bob.id])]) await assert.rejects(users.findBy({ id }), { code: 'INVALID_ID' });
    assert.equal((await users.findBy({ id: ${inline('Errors and how to fix them', 'Raw')} })).length, 1);
    await assert.rejects(users.save((await users.find({ select: { name: true } }))[0]), /not-null/);
    const close = () => source.destroy();`,
  Prisma: `import { PrismaPg } from '@prisma/adapter-pg';
    import { PrismaClient } from '../clients/postgres-textColumn/index.js';
    const prisma = new PrismaClient({ adapter: new PrismaPg({}) });
    await prisma.$executeRaw\`CREATE TABLE users (id text PRIMARY KEY, name text)\`;
    RECIPE
    await assert.rejects(async () => findUser(undefined), { code: 'INVALID_ID' });
    const close = () => prisma.$disconnect();`,
  Kysely: `RECIPE
    await up(db);
    const close = () => db.destroy();`,
  MikroORM: `import { MikroORM, raw } from '@mikro-orm/postgresql';
    RECIPE
    const { PGHOST: host, PGUSER: user, PGDATABASE: dbName } = process.env;
    const orm = await MikroORM.init({ entities: [User, Order], host, user, dbName });
    await orm.schema.update();
    const em = orm.em.fork();
    const createUser = async (name: string) => { const made = em.create(User, { name }); await em.flush(); return made; };
    const findUser = (id: string) => em.fork().findOne(User, id);
    await createUser('Bob');
    const start = 'user_0%';
    await assert.rejects(em.find(User, { id: { $like: start } }), { code: 'INVALID_ID' });
    assert.equal((await em.find(User, ${inline('Errors and how to fix them', '{ [raw')})).length, 1);
    const close = () => orm.close();`,
  Sequelize: `import { defineTypeId } from '@ids/typed';
    import { DataTypes, Sequelize } from 'sequelize';
    RECIPE
    const userId = defineTypeId('user');
    const db = new Sequelize({ dialect: 'postgres', host: process.env.PGHOST, logging: false });
    const User = db.define('user', { userKey: idKey(userId), name: DataTypes.TEXT });
    await db.sync();
    assert.throws(() => User.build({ userKey: 'order_1' }), { code: 'INVALID_ID' });
    const createUser = async (name: string) => ({ id: (await User.create({ userKey: userId.generate(), name })).get('userKey') as string });
    const findUser = async (id: string) => (await User.findByPk(textColumn(userId).toDriver(id)))?.toJSON();
    const close = () => db.close();`,
};
const USE = `import assert from 'node:assert';
  const { id } = await createUser('Ada');
  await assert.rejects(async () => findUser(id.replace('user', 'order') as typeof id), { code: 'INVALID_ID' });
  console.log(userId.is(id), (await findUser(id))?.name);
  await close();`;

/** An ORM rejects `binaryColumn` when it compiles and when it runs, and reads the column as the manual says. */
const BINARY = `import assert from 'node:assert';
  import { binaryColumn } from '@ids/sql';
  import { defineTypeId } from '@ids/typed';
  import { eq } from 'drizzle-orm';
  import { drizzle } from 'drizzle-orm/node-postgres';
  import { customType, pgTable } from 'drizzle-orm/pg-core';
  import { DataSource, EntitySchema } from 'typeorm';
  const userId = defineTypeId('user');
  const id = 'user_01fwhe4ydgfk1shh6w1g60eecf';
  const db = drizzle({ connection: {} });
  ${recipe(PAGE, 'Smaller columns')}
  // @ts-expect-error
  assert.throws(() => pgTable('users', { id: customType(key)() }), TypeError);
  const entity = (name: string, columns: EntitySchema<any>['options']['columns']) => new EntitySchema<any>({ name, tableName: 'users', columns });
  const plain = entity('plain', { id: { type: 'bytea', primary: true } });
  // @ts-expect-error
  const transformed = entity('transformed', { id: { type: 'bytea', primary: true, transformer: key } });
  const source = await new DataSource({ type: 'postgres', entities: [plain, transformed] }).initialize();
  await assert.rejects(source.getRepository(transformed).findOneBy({ id }), TypeError);
  const query = source.getRepository(plain).createQueryBuilder('user').where('user.id = :id', { id: key.encode(id) });
  console.log(found, key.decode((await query.getOneOrFail()).id));
  await Promise.all([source.destroy(), db.$client.end()]);`;

let project;
const servers = {};

beforeAll(async () => {
  const recipes = {
    'adapters/mikro-orm-recipe.ts': recipe(PAGE, 'MikroORM'),
    'recipes/binary.ts': BINARY,
    'adapters/sequelize-recipe.ts': recipe(PAGE, 'Sequelize'),
  };
  for (const [orm, around] of Object.entries(AROUND)) {
    recipes[`recipes/${orm}.ts`] = around.replace('RECIPE', () => recipe(PAGE, orm)) + USE;
  }
  project = frameworkProject('orms', recipes);
  cpSync(new URL('./orms/', import.meta.url), project, { recursive: true });
  for (const [database, columns] of Object.entries(COLUMNS)) {
    for (const column of columns) {
      writeFiles(project, { 'clients/schema.prisma': prismaSchema(database, column) });
      // It asks for its schema engine, which is a download, though `generate` does not use it.
      run(
        project,
        process.execPath,
        [
          join(TOOLBOX, 'node_modules/prisma/build/index.js'),
          'generate',
          '--schema',
          'clients/schema.prisma',
        ],
        {
          PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true',
          CHECKPOINT_DISABLE: '1',
        },
      );
    }
  }
  compile(project, Object.keys(recipes));
  servers.postgres = await startPostgres();
  servers.mariadb = await startMariaDb();
  servers.sqlite = { address: { file: join(project, 'sqlite.db') }, stop() {} };
});
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

describe.each(CELLS)('%s on %s', (orm, database, columns) => {
  let results;
  beforeAll(() => {
    const args = ['run.mjs', orm, database, JSON.stringify(servers[database].address), ...columns];
    // Kysely, MikroORM and better-sqlite3 need a later Node than ours.
    results = JSON.parse(run(project, NODE_LTS, args).stdout);
  });

  it.each(columns)('%s is right on each step, or as the manual says', (column) => {
    const expected = {};
    for (const { where, steps, says } of KNOWN_FAILURES) {
      if (!where.test(`${orm} ${database} ${column}`)) continue;
      for (const step of steps) expected[step] = expect.stringContaining(says);
    }
    expect(results[column].faults).toEqual(expected);
    expect(results[column].steps).toBeGreaterThanOrEqual(15);
  });
});

it.each(KNOWN_FAILURES)('the manual names the error of $where: $says', ({ says }) => {
  expect(manual).toContain(says);
});

/** A database of its own, and the environment that leads `pg` and psql to it. */
function newDatabase(name) {
  const { address, shell } = servers.postgres;
  shell('-c', `CREATE DATABASE "${name}"`);
  const psql = (sql) => shell('-d', name, '-Atq', '-v', 'ON_ERROR_STOP=1', '-c', sql);
  return { psql, env: { PGHOST: address.host, PGUSER: address.user, PGDATABASE: name } };
}

it.each(Object.keys(AROUND))('the recipe for %s creates, finds and rejects', (orm) => {
  const { env } = newDatabase(orm);
  expect(run(project, NODE_LTS, [`recipes/${orm}.js`], env).stdout).toBe('true Ada\n');
});

it('psql finds a row by a pasted ID', () => {
  const [uuid, typeId] = [
    '017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
    'user_01fwhe4ydgfk1shh6w1g60eecf',
  ];
  const { psql } = newDatabase('psql');
  psql(run('.', process.execPath, [CLI, 'sql', 'postgres']).stdout);
  psql(`CREATE TABLE users (id uuid PRIMARY KEY); INSERT INTO users VALUES ('${uuid}')`);
  expect(psql(`SET TIME ZONE 'UTC'; ${recipe(PAGE, 'In psql')}`)).toBe(
    `${typeId}|2022-02-22 19:22:22+00\n`,
  );
});

it('reads a binary column from Drizzle and TypeORM, and moves it to text', () => {
  const [hex, typeId] = ['017f22e279b07cc398c4dc0c0c07398f', 'user_01fwhe4ydgfk1shh6w1g60eecf'];
  const { psql, env } = newDatabase('binary');
  psql(run('.', process.execPath, [CLI, 'sql', 'postgres']).stdout);
  psql(`CREATE TABLE users (id bytea PRIMARY KEY); CREATE TABLE orders (owner bytea REFERENCES users);
    INSERT INTO users VALUES ('\\x${hex}'); INSERT INTO orders SELECT id FROM users UNION SELECT NULL`);
  expect(run(project, NODE_LTS, ['recipes/binary.js'], env).stdout).toBe(`${typeId} ${typeId}\n`);
  psql(recipe(PAGE, 'From bytes to text'));
  expect(psql('SELECT id FROM users JOIN orders ON owner = id')).toBe(`${typeId}\n`);
});

it('converts a column that has both letter cases, unless an ID has a row in each', () => {
  const { psql } = newDatabase('cases');
  psql(`CREATE TABLE users (id text PRIMARY KEY); CREATE TABLE orders (owner text REFERENCES users);
    INSERT INTO users VALUES ('AB'), ('cd'), ('CD'); INSERT INTO orders VALUES ('AB'), ('cd')`);
  expect(() => psql(recipe(PAGE, 'Letter case'))).toThrow('duplicate key');
  psql(`DELETE FROM users WHERE id = 'CD'; ${recipe(PAGE, 'Letter case')}`);
  expect(psql('SELECT id FROM users JOIN orders ON owner = id ORDER BY 1')).toBe('ab\ncd\n');
});
