// Creates, fills and reads the tables with the plain drivers, so that the checks do not depend on
// the ORM under test.
import Sqlite from 'better-sqlite3';
import mysql from 'mysql2/promise';
import pg from 'pg';

const DRIVERS = {
  async postgres(address) {
    const client = new pg.Client(address);
    await client.connect();
    const run = async (sql, values) => {
      let count = 0;
      const text = sql.replace(/\?/g, () => `$${++count}`);
      return (await client.query({ text, values, rowMode: 'array' })).rows;
    };
    return { run, close: () => client.end() };
  },
  async mariadb(address) {
    const options = { ...address, rowsAsArray: true, supportBigNumbers: true };
    const connection = await mysql.createConnection(options);
    const run = async (sql, values) => (await connection.query(sql, values))[0];
    return { run, close: () => connection.end() };
  },
  sqlite({ file }) {
    const database = new Sqlite(file).defaultSafeIntegers();
    database.pragma('synchronous = off');
    const run = (sql, values = []) => {
      const statement = database.prepare(sql);
      return statement.reader ? statement.raw().all(...values) : statement.run(...values);
    };
    return { run, close: () => database.close() };
  },
};

/** Each table's columns: the name of its key, or of a plain value. */
const TABLES = {
  users: ['user', null],
  orders: ['order', 'user'],
  tags: ['tag', null],
  order_tags: ['order', 'tag'],
};
const NAMES = Object.keys(TABLES);

const spell = (value) => (Buffer.isBuffer(value) ? value.toString('hex') : String(value));

export async function openTables(database, address, type, keys) {
  const { run, close } = await DRIVERS[database](address);
  for (const name of NAMES.toReversed()) await run(`DROP TABLE IF EXISTS ${name}`);
  const key = `${type} NOT NULL`;
  for (const table of [
    `users (id ${key} PRIMARY KEY, name varchar(20))`,
    `orders (id ${key} PRIMARY KEY, owner ${type}, FOREIGN KEY (owner) REFERENCES users (id))`,
    `tags (id ${key} PRIMARY KEY, name varchar(20))`,
    `order_tags (order_id ${key}, tag_id ${key}, PRIMARY KEY (order_id, tag_id),
      FOREIGN KEY (order_id) REFERENCES orders (id), FOREIGN KEY (tag_id) REFERENCES tags (id))`,
  ]) {
    await run(`CREATE TABLE ${table}`);
  }
  const toStored = (name, row) =>
    row.map((value, i) =>
      value && TABLES[name][i] ? keys[TABLES[name][i]].toStored(value) : value,
    );
  const toLines = (name, rows) => rows.map((row) => `${name} ${row.map(spell)}`);
  return {
    close,
    async fill(state) {
      for (const name of NAMES.toReversed()) await run(`DELETE FROM ${name}`);
      for (const name of NAMES) {
        const values = state[name].flatMap((row) => toStored(name, row));
        await run(`INSERT INTO ${name} VALUES ${state[name].map(() => '(?, ?)')}`, values);
      }
    },
    /** Returns the tables' actual rows, and the rows that `state` expects. */
    async compare(state) {
      const held = [];
      for (const name of NAMES) held.push(...toLines(name, await run(`SELECT * FROM ${name}`)));
      const meant = NAMES.flatMap((name) =>
        toLines(
          name,
          state[name].map((row) => toStored(name, row)),
        ),
      );
      return [held.sort(), meant.sort()];
    },
  };
}
