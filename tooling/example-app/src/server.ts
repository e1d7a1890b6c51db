// The HTTP API. README.md has its settings.
import { randomBytes } from 'node:crypto';
import { serve } from '@hono/node-server';
import { openDatabase } from './database.js';
import { definePublicIds } from './ids.js';
import { createApp } from './routes.js';

const {
  DATABASE,
  ID_SECRET,
  OLD_ID_SECRET,
  KNOWN_ID,
  HOST = '127.0.0.1',
  PORT = '3000',
} = process.env;

const ids = definePublicIds({
  // A database in memory ends with the process, so its secret may too.
  secret: ID_SECRET ?? (DATABASE ? undefined : randomBytes(32).toString('hex')),
  oldSecrets: OLD_ID_SECRET ? [OLD_ID_SECRET] : [],
  knownId: KNOWN_ID,
});
const { db, close } = await openDatabase(DATABASE);
const server = serve(
  { fetch: createApp(db, ids).fetch, hostname: HOST, port: Number(PORT) },
  ({ port }) => console.log(`Listening on http://${HOST}:${port}`),
);
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close(close));
