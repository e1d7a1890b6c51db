// Each ORM's own migration tool, on the recipe of docs/databases.md. A tool's `create` makes the
// tables `users` and `orders`, and its `proposal` is what a second run would do.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODE_LTS, TOOLBOX } from '@ids/testing/toolbox';
import { inject } from 'vitest';
import { run } from './commands.js';
import { compile, frameworkProject, inlineCode, recipe, writeFiles } from './projects.js';

const PAGE = 'docs/databases.md';
const moduleOf = (path) => join(TOOLBOX, 'node_modules', path);

/** Runs a tool, and returns what it prints. Each tool starts many times, so Node keeps its compiled code. */
function runNode(project, args, env) {
  const NODE_COMPILE_CACHE = join(inject('paths').scratch, 'compile-cache');
  return run(project, NODE_LTS, args, { NODE_COMPILE_CACHE, ...env }).stdout;
}

/** Adds a collation to a generated migration, as the manual tells its reader to. */
function collate(path, pattern, clause) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(pattern, `$& ${clause}`));
}

export function drizzle(version, { database, address, sql }) {
  const dialect = {
    postgres: 'postgresql',
    mariadb: 'mysql',
    mysql: 'mysql',
    sqlite: 'sqlite',
    pglite: 'postgresql',
  }[database];
  const core = dialect === 'postgresql' ? undefined : dialect;
  let schema = recipe(PAGE, 'Drizzle');
  if (core) {
    const type = inlineCode(PAGE, 'Drizzle', `dataType: '${core === 'mysql' ? 'varchar' : 'text'}`);
    schema = schema.replace("dataType: 'id_text'", type).replace(/\bpg(?=-core|Table)/g, core);
  }
  const hasOwnCollation = version === 1 && core === 'mysql';
  if (hasOwnCollation) {
    const column = inlineCode(PAGE, 'Drizzle', 'const userKey = () =>');
    schema = `import { varchar } from 'drizzle-orm/mysql-core';\n${schema.replace(/^const userKey = .*$/m, column)}`;
  }
  const url = address.socketPath
    ? `mysql://root@localhost/${address.database}?socketPath=${address.socketPath}`
    : address.file;
  const dbCredentials = url ? { url } : { ...address, ssl: false };
  const filter = core ? '' : inlineCode(PAGE, 'Drizzle', 'schemaFilter');
  const settings = {
    dialect,
    schema: './schema.ts',
    dbCredentials,
    ...(database === 'pglite' && { driver: 'pglite' }),
  };
  const project = frameworkProject(`drizzle-${version}-${database}`, {
    'schema.ts': schema,
    'drizzle.config.ts': `export default { ...${JSON.stringify(settings)}, ${filter} };`,
  });
  // Each kit imports its ORM by the name `drizzle-orm`.
  if (version === 1) {
    cpSync(moduleOf('drizzle1'), join(project, 'node_modules/drizzle-orm'), { recursive: true });
    cpSync(moduleOf('drizzle-kit1'), join(project, 'node_modules/drizzle-kit'), {
      recursive: true,
    });
  }
  const program =
    version === 1 ? 'node_modules/drizzle-kit/bin.js' : moduleOf('drizzle-kit/bin.cjs');
  const kit = (...args) => runNode(project, [program, ...args]);
  function generate(...flags) {
    kit('generate', ...flags);
    const files = readdirSync(join(project, 'drizzle'), { recursive: true });
    return join(
      project,
      'drizzle',
      files
        .filter((file) => file.endsWith('.sql'))
        .sort()
        .at(-1),
    );
  }
  return {
    project,
    kit,
    generate,
    create() {
      if (database === 'postgres') sql(inlineCode(PAGE, 'Drizzle', 'CREATE DOMAIN'));
      if (core !== 'mysql') return kit('push');
      const migration = generate();
      if (!hasOwnCollation)
        collate(migration, /varchar\(64\)/g, inlineCode(PAGE, 'Drizzle', 'COLLATE ascii'));
      return kit('migrate');
    },
    // On MariaDB, `push` misreads every nullable column, whoever declared it.
    proposal: () =>
      kit(...(database === 'mariadb' ? ['generate'] : ['push', '--verbose'])).replace(
        /^.*No (?:changes detected|schema changes).*$/s,
        '',
      ),
    deploy(text) {
      writeFileSync(generate('--custom'), text);
      kit('migrate');
    },
  };
}

/** Prisma 7's migration engine is a download. Prisma 6 has the same engine as WebAssembly, but not for MySQL. */
export function prisma({ database, address }) {
  const isPostgres = database === 'postgres';
  const adapter = isPostgres
    ? `sendWhole(new (await import('@prisma/adapter-pg')).PrismaPg(${JSON.stringify({ ...address, allowExitOnIdle: true })}))`
    : `new (await import('adapter-sqlite6')).PrismaBetterSQLite3({ url: ${JSON.stringify(address.file)} })`;
  const project = frameworkProject(`prisma-${database}`, {
    // The native engine sends a migration to the server. This one's adapter would cut it at each `;`, even in a string.
    // Nor does it know the catalog's type "char", so that is passed off as text.
    // It also leaves its timeouts of up to a minute running, which would keep the process alive.
    'prisma.config.mjs': `import pg from 'pg';
      const { setTimeout } = globalThis;
      globalThis.setTimeout = (work, ms, ...args) => ms < 5000 ? setTimeout(work, ms, ...args) : setTimeout(work, ms, ...args).unref();
      const { addFields } = pg.Result.prototype;
      pg.Result.prototype.addFields = function (fields) {
        addFields.call(this, fields.map((field) => ({ ...field, dataTypeID: { 18: 25, 1002: 1009 }[field.dataTypeID] ?? field.dataTypeID })));
      };
      async function sendWhole(factory) {
        const connection = await factory.connect();
        Object.getPrototypeOf(connection).executeScript = function (script) { return this.client.query(script).then(() => {}); };
        await connection.dispose();
        return factory;
      }
      export default { experimental: { adapter: true }, engine: 'js', schema: 'schema.prisma', adapter: async () => ${adapter} };`,
    'schema.prisma': `datasource db {
        provider = "${isPostgres ? 'postgresql' : 'sqlite'}"
        url = "${isPostgres ? 'postgresql://unused' : 'file:unused'}"
      }
      model users {
        ${inlineCode(PAGE, 'Prisma', 'id String')}
        name String?
        orders orders[]
      }
      model orders {
        owner String @id
        user users @relation(fields: [owner], references: [id])
      }`,
  });
  const env = {
    PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true',
    PRISMA_QUERY_ENGINE_LIBRARY: '/bin/true',
    CHECKPOINT_DISABLE: '1',
  };
  const cli = (...args) => runNode(project, [moduleOf('prisma6/build/index.js'), ...args], env);
  const firstMigration = () =>
    cli(
      'migrate',
      'diff',
      '--from-empty',
      '--to-schema-datamodel',
      'schema.prisma',
      '--script',
    ).replace(/^(?!CREATE|ALTER|DROP|\s|\)).*\n/gm, '');
  let count = 0;
  function deploy(text) {
    writeFiles(project, { [`migrations/${count++}_step/migration.sql`]: text });
    cli('migrate', 'deploy');
  }
  const clause = isPostgres ? inlineCode(PAGE, 'Prisma', 'COLLATE') : '';
  return {
    deploy,
    create: () => deploy(firstMigration().replace(/"(?:id|owner)" TEXT/g, `$& ${clause}`)),
    proposal: () => cli('db', 'push', '--skip-generate').replace(/^.*already in sync.*$/s, ''),
  };
}

/** An ORM whose tool is a library. `main` defines `create`, `proposal` and `close`. */
function scripted(heading, name, main, { env }, edit = (text) => text) {
  const project = frameworkProject(name, {
    'recipe.ts': edit(recipe(PAGE, heading)),
    'main.mjs': `${main}\nprocess.stdout.write(await (process.argv[2] ? proposal() : create().then(() => ''))); await close();`,
  });
  compile(project, ['recipe.ts']);
  const start = (...args) => runNode(project, ['main.mjs', ...args], env);
  return { create: () => start(), proposal: () => start('again') };
}

export function typeorm(place) {
  const { database, address } = place;
  const options = address.file
    ? { type: 'better-sqlite3', database: address.file }
    : { type: database, ...address, username: address.user };
  const other = { mariadb: "type: 'varchar'", mysql: "type: 'varchar'", sqlite: "type: 'text'" }[
    database
  ];
  const main = `import { DataSource } from 'typeorm'; import { Order, User } from './recipe.js';
    const source = await new DataSource({ ...${JSON.stringify(options)}, entities: [User, Order] }).initialize();
    const create = () => source.synchronize(), close = () => source.destroy();
    const proposal = async () => (await source.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query).join();`;
  const edit = (text) =>
    other ? text.replace("type: 'text', collation: 'C'", inlineCode(PAGE, 'TypeORM', other)) : text;
  return scripted('TypeORM', `typeorm-${database}`, main, place, edit);
}

export function mikroOrm(place) {
  const { host, user, database: dbName } = place.address;
  const main = `import { MikroORM } from '@mikro-orm/postgresql'; import { Order, User } from './recipe.js';
    const orm = await MikroORM.init({ ...${JSON.stringify({ host, user, dbName })}, entities: [User, Order] });
    const create = () => orm.schema.update(), proposal = () => orm.schema.getUpdateSchemaSQL({ wrap: false }), close = () => orm.close();`;
  return scripted('MikroORM', 'mikro-orm', main, place);
}

export function kysely(place) {
  const main = `import { Migrator } from 'kysely/migration'; import { db, up } from './recipe.js';
    const migrator = new Migrator({ db, provider: { getMigrations: async () => ({ first: { up } }) } });
    const create = () => migrator.migrateToLatest(), close = () => db.destroy();
    const proposal = async () => { const { error, results } = await create(); return String(error ?? results); };`;
  return scripted('Kysely', 'kysely', main, place);
}

/** Its `sync` makes no diff: it creates each table that is missing. */
export function sequelize(place) {
  const main = `import { defineTypeId } from '@ids/typed'; import { DataTypes, Sequelize } from 'sequelize'; import { idKey } from './recipe.js';
    const sent = [];
    const db = new Sequelize({ dialect: 'postgres', host: process.env.PGHOST, logging: (sql) => sent.push(sql), define: { timestamps: false } });
    db.define('user', { id: idKey(defineTypeId('user')), name: DataTypes.TEXT }).hasMany(db.define('order', {}), { foreignKey: 'owner' });
    const create = () => db.sync(), close = () => db.close();
    const proposal = async () => (await db.sync(), sent.filter((sql) => !/: SELECT/.test(sql)).join());`;
  return scripted('Sequelize', 'sequelize', main, place);
}
