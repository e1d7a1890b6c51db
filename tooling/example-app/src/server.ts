// The HTTP API. README.md has its settings.
import { serve } from '@hono/node-server';
import { openDatabase } from './database.js';
import { createIds } from './ids.js';
import { createApp } from './routes.js';
import { readSecrets } from './secrets.js';

const { DATABASE, HOST = '127.0.0.1', PORT = '3000' } = process.env;

const ids = createIds(readSecrets(process.env));
const { db, close } = await openDatabase(DATABASE);
const server = serve(
  { fetch: createApp(db, ids).fetch, hostname: HOST, port: Number(PORT) },
  ({ port }) => console.log(`Listening on http://${HOST}:${port}`),
);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close(close));
