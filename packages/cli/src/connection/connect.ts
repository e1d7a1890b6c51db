// Connects to the database that psql would reach with the same settings.
import type { TLSSocket } from 'node:tls';
import pg from 'pg';
import { readPassword } from './files.js';
import { type Endpoint, endpointsOf } from './settings.js';
import { sslModeOf, tlsAttempts, tlsOptions } from './tls.js';
import type { Settings } from './url.js';

export type Warn = (message: string) => void;

const DEFAULT_TIMEOUT_SECONDS = 10;
const NO_TLS = 'The server does not support SSL connections';

/** Values that ask for something the driver cannot do. None of them selects the database. */
const UNSUPPORTED: Record<string, RegExp> = {
  gssencmode: /^require$/,
  require_auth: /./,
  requirepeer: /./,
  sslcertmode: /^require$/,
  sslcrldir: /./,
  sslsni: /^0$/,
};

const IS_READ_ONLY = "pg_catalog.current_setting('transaction_read_only')::bool";
const IS_STANDBY = 'pg_catalog.pg_is_in_recovery()';
/** For each `target_session_attrs`, the SQL condition of each pass over the servers. */
const TARGETS: Record<string, string[]> = {
  any: ['true'],
  'read-write': [`NOT ${IS_READ_ONLY}`],
  'read-only': [IS_READ_ONLY],
  primary: [`NOT ${IS_STANDBY}`],
  standby: [IS_STANDBY],
  'prefer-standby': [IS_STANDBY, 'true'],
};

function createClient(settings: Settings, endpoint: Endpoint, usesTls: boolean): pg.Client {
  const { user = '', dbname = '', password, passfile, connect_timeout } = settings;
  const seconds = Number(connect_timeout || DEFAULT_TIMEOUT_SECONDS);
  if (!Number.isInteger(seconds)) throw new Error('connect_timeout must be a number of seconds.');
  const client = new pg.Client({
    host: endpoint.address,
    port: endpoint.port,
    user,
    database: dbname,
    password() {
      const found =
        password || readPassword(passfile, [endpoint.host, `${endpoint.port}`, dbname, user]);
      if (found) return found;
      throw new Error('the server wants a password. Put it in the URL, PGPASSWORD or PGPASSFILE');
    },
    ssl: usesTls && tlsOptions(settings, endpoint),
    sslnegotiation: usesTls && settings.sslnegotiation === 'direct' ? 'direct' : 'postgres',
    enableChannelBinding: settings.channel_binding === 'require',
    options: settings.options,
    application_name: settings.application_name,
    statement_timeout: Number(settings.statement_timeout) || undefined,
    lock_timeout: Number(settings.lock_timeout) || undefined,
    query_timeout: Number(settings.query_timeout) || undefined,
    connectionTimeoutMillis: Math.max(seconds, 0) * 1000,
  });
  // A lost connection fails the waiting query. Without a listener it would also end the process.
  return client.on('error', () => {});
}

/** Tries one server, with and without TLS as `sslmode` allows. It adds each error to `failures`. */
async function tryEndpoint(
  settings: Settings,
  endpoint: Endpoint,
  failures: Error[],
  warn: Warn,
): Promise<pg.Client | undefined> {
  for (const usesTls of tlsAttempts(settings, endpoint)) {
    const client = createClient(settings, endpoint, usesTls);
    let isReached = false;
    let isBound = false;
    client.connection.once('connect', () => {
      isReached = true;
    });
    client.connection.once('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
      isBound = usesTls && mechanisms.includes('SCRAM-SHA-256-PLUS');
    });
    try {
      await client.connect();
    } catch (error) {
      client.connection.stream.destroy();
      failures.push(error as Error);
      if (isReached) continue;
      return undefined;
    }
    const { authorized, authorizationError } = client.connection.stream as TLSSocket;
    if (usesTls && !authorized && sslModeOf(settings) === 'require')
      warn(
        `the server's certificate does not verify (${authorizationError}), and sslmode=require accepts it. To verify it, set sslmode=verify-full and sslrootcert.`,
      );
    if (settings.channel_binding === 'require' && !isBound)
      warn('channel_binding=require is not met: the server did not offer channel binding.');
    return client;
  }
  return undefined;
}

function describeFailures(failures: NodeJS.ErrnoException[], settings: Settings): string {
  const reasons = [...new Set(failures.map((error) => error.message || error.code))];
  // In the modes that can do without TLS, a server that lacks it is not the reason.
  const isTlsOptional = ['allow', 'prefer'].includes(sslModeOf(settings));
  const relevant = reasons.filter((reason) => !(isTlsOptional && reason === NO_TLS));
  const advice = reasons.some(
    (reason) => /certificate|SSL/.test(`${reason}`) && relevant.includes(reason),
  )
    ? 'Check sslmode and sslrootcert.'
    : 'Give --url, DATABASE_URL or the PG… variables.';
  return `${relevant.join('; ')}. ${advice}`;
}

/** @throws If no server accepts the connection, or a setting is invalid. */
export async function connect(settings: Settings, warn: Warn): Promise<pg.Client> {
  for (const [name, values] of Object.entries(UNSUPPORTED))
    if (values.test(settings[name] ?? '')) warn(`${name} is not supported, and is ignored.`);
  const target = settings.target_session_attrs || 'any';
  if (!Object.hasOwn(TARGETS, target))
    throw new Error(`target_session_attrs must be one of ${Object.keys(TARGETS).join(', ')}.`);
  const failures: Error[] = [];
  for (const condition of TARGETS[target]) {
    for (const endpoint of endpointsOf(settings)) {
      const client = await tryEndpoint(settings, endpoint, failures, warn);
      if (client) {
        if ((await client.query(`SELECT WHERE ${condition}`)).rowCount) return client;
        await client.end();
        failures.push(new Error(`${endpoint.host} does not match target_session_attrs=${target}`));
        continue;
      }
      // As in libpq, a server that rejects the login ends the search, unless it is starting or stopping.
      const last = failures.at(-1);
      if (last instanceof pg.DatabaseError && last.code !== '57P03' && !endpoint.isDefault)
        throw new Error(describeFailures(failures, settings));
    }
  }
  throw new Error(describeFailures(failures, settings));
}
