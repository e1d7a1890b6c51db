import { startPostgres } from '@ids/testing/servers';
import { fromToolbox } from '@ids/testing/toolbox';
import { afterAll } from 'vitest';
import { postgresContract } from '../test/postgres-contract.js';

let server;
let client;

afterAll(async () => {
  await client?.end();
  await server?.stop();
});

postgresContract(async () => {
  server = await startPostgres();
  client = new (fromToolbox('pg').Client)(server.address);
  await client.connect();
  const query = client.query.bind(client);
  return { query, exec: query };
});
