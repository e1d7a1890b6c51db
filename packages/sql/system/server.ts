import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPostgres } from '@ids/testing/servers';
import { fromToolbox } from '@ids/testing/toolbox';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

/** A server for the enclosing suite, on which each test makes databases of its own. */
export function useServer(major, ...settings) {
  let server;
  let count = 0;
  beforeAll(async () => {
    server = await startPostgres(major, { settings: ['fsync=off', ...settings] });
  });
  afterAll(() => server?.stop());

  /** @param clauses - More of the `CREATE DATABASE` statement. */
  async function newDatabase(clauses = '') {
    const database = `test_${count++}`;
    // The superuser is named as the functions' schema is, which would put its tables there.
    server.shell(
      '-c',
      `CREATE DATABASE ${database} ${clauses}`,
      '-c',
      `ALTER DATABASE ${database} SET search_path = public`,
    );
    async function connect(user = server.address.user, more = {}) {
      const client = new (fromToolbox('pg').Client)({ ...server.address, database, user, ...more });
      // A test may kill its connection.
      client.on('error', () => {});
      onTestFinished(() => client.end());
      await client.connect();
      return client;
    }
    const client = await connect();
    return {
      database,
      client,
      connect,
      query: client.query.bind(client),
      runFile(text) {
        const path = join(server.address.host, 'script.sql');
        writeFileSync(path, text);
        server.shell('-d', database, '-v', 'ON_ERROR_STOP=1', '-f', path);
      },
      // A later pg_dump adds a random line, for psql.
      dump: (...args) =>
        server.dump('-d', database, ...args).replace(/^\\(?:un)?restrict .*\n/gm, ''),
    };
  }

  /** Returns a getter for one connection that all tests of the suite share, to a database that `sql` has set up. */
  function sharedClient(sql) {
    let client;
    beforeAll(async () => {
      client = new (fromToolbox('pg').Client)(server.address).on('error', () => {});
      await client.connect();
      await client.query(`SET search_path = public; ${sql}`);
    });
    return () => client;
  }
  return { newDatabase, sharedClient, address: () => server.address };
}
