// The entry of `dist/planner.cjs`: the planner of `@ids/sql`, on a connection that cannot write.
import { planRekey, type RekeyOptions } from '@ids/sql/rekey';
import pg from 'pg';

const CONNECT_TIMEOUT_MS = 10_000;

/** @param url - Without it, the driver reads the `PG…` variables. */
export async function planOver(url: string | undefined, options: RekeyOptions): Promise<string> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  // A lost connection fails the query that is waiting. With no listener it would also end the process.
  client.on('error', () => {});
  let connected: Promise<unknown> | undefined;
  const connect = (): Promise<unknown> =>
    client.connect().then(
      () => client.query('BEGIN READ ONLY'),
      (error: NodeJS.ErrnoException) => {
        throw new Error(
          `cannot connect to PostgreSQL: ${error.message || error.code}. Give --url, DATABASE_URL or the PG… variables.`,
        );
      },
    );
  try {
    // It connects at the first query, so that a bad option is reported first.
    const query = async (sql: string): Promise<pg.QueryResult> => {
      connected ??= connect();
      await connected;
      return client.query(sql);
    };
    return await planRekey({ query }, options);
  } finally {
    await client.end();
  }
}
