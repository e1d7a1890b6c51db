// A small schema that the tests of a suite share. Each test runs in a transaction, which is rolled back.
import { beforeEach } from 'vitest';
import { postgresFunctions } from '../src/index.js';
import { planRekey } from '../src/rekey/index.js';
import { useServer } from './server.js';

const SHOP = `${postgresFunctions()} CREATE ROLE app; CREATE SCHEMA ext; GRANT USAGE ON SCHEMA ext TO app;
  CREATE EXTENSION citext; CREATE EXTENSION hstore SCHEMA ext;
  CREATE TABLE users (id serial PRIMARY KEY, name text, created timestamptz DEFAULT '2020-01-01');
  CREATE TABLE orders (owner int REFERENCES users, cents int); GRANT SELECT ON users, orders TO app;
  INSERT INTO users (name) VALUES ('Ann'), ('Bob'), ('Cy'); INSERT INTO orders VALUES (1, 100), (2, 200)`;

let client;
export const db = { exec: (text) => client.query({ text, rowMode: 'array' }) };
export const namespace = '0b7e4c1a-6f0d-4f6e-9a53-2d1c8e7b5a90';
export const plan = (options) =>
  planRekey(client, { table: 'users', to: 'uuid', namespace, ...options });
export const rows = async (sql) => [await db.exec(sql)].flat().at(-1).rows;
export const withoutGuards = (sql) => sql.replace(/^.*RAISE.*Edit the definition.*\n/gm, '');

/** Returns the error message of `work`, and keeps the test's transaction usable. */
export async function failureOf(work) {
  await db.exec('SAVEPOINT attempt');
  const message = await work().then(
    () => 'no error',
    (error) => error.message,
  );
  await db.exec('ROLLBACK TO attempt');
  return message;
}

export function useShop(major) {
  const shop = useServer(major).sharedClient(SHOP);
  beforeEach(async () => {
    client = shop();
    await db.exec('BEGIN; SET LOCAL jit = off');
    return () => db.exec('ROLLBACK');
  });
}
