import { startPostgres } from '@ids/testing/servers';
import { fromToolbox } from '@ids/testing/toolbox';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

/** A server for the enclosing suite, on which each test makes databases of its own. */
export function useServer(major) {
  let server;
  let count = 0;
  beforeAll(async () => {
    server = await startPostgres(major);
    server.shell('-c', 'ALTER SYSTEM SET fsync = off', '-c', 'SELECT pg_reload_conf()');
  });
  afterAll(() => server?.stop());

  async function newDatabase() {
    const database = `test_${count++}`;
    // The superuser is named as the functions' schema is, which would put its tables there.
    server.shell(
      '-c',
      `CREATE DATABASE ${database}`,
      '-c',
      `ALTER DATABASE ${database} SET search_path = public`,
    );
    async function connect(user = server.address.user) {
      const client = new (fromToolbox('pg').Client)({ ...server.address, database, user });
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
      // A later pg_dump adds a random line, for psql.
      dump: (...args) =>
        server.dump('-d', database, ...args).replace(/^\\(?:un)?restrict .*\n/gm, ''),
    };
  }
  return { newDatabase, address: () => server.address };
}
