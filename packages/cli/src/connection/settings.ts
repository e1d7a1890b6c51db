// Combines the URL, the service file and the `PG…` variables, in libpq's order of precedence.
import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { readService } from './files.js';
import { parseUrl, type Settings } from './url.js';

/** Each of these settings has a variable named `PG` plus its name, in upper case with no `_`. */
const REGULAR =
  'host hostaddr port user password passfile options sslmode sslcert sslkey sslrootcert sslcrl sslcrldir sslsni sslcertmode sslnegotiation ssl_min_protocol_version ssl_max_protocol_version channel_binding require_auth requirepeer gssencmode target_session_attrs';
const IRREGULAR = {
  dbname: 'PGDATABASE',
  application_name: 'PGAPPNAME',
  connect_timeout: 'PGCONNECT_TIMEOUT',
};
/** Where builds of libpq look for the server's socket if no host is set. */
const SOCKET_FOLDERS = ['/var/run/postgresql', '/tmp'];

export interface Endpoint {
  /** The host's name, for checking its certificate, or the folder of a Unix socket. */
  host: string;
  /** What to connect to. It differs from `host` only if `hostaddr` is set. */
  address: string;
  port: number;
  /** Whether no setting names the host. */
  isDefault: boolean;
}

function fromEnvironment(env: NodeJS.ProcessEnv): Settings {
  const variables = [
    ...REGULAR.split(' ').map((name) => [name, `PG${name.replaceAll('_', '').toUpperCase()}`]),
    ...Object.entries(IRREGULAR),
  ];
  const settings = Object.fromEntries(variables.map(([name, variable]) => [name, env[variable]]));
  if (env.PGREQUIRESSL === '1') settings.sslmode ??= 'require';
  return settings;
}

function systemUser(env: NodeJS.ProcessEnv): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a user ID that has no account.
    return env.USER;
  }
}

export function resolveSettings(url: string | undefined, env: NodeJS.ProcessEnv): Settings {
  const settings = url ? parseUrl(url) : {};
  const service = settings.service ?? env.PGSERVICE;
  for (const source of [service ? readService(service, env) : {}, fromEnvironment(env)])
    for (const [name, value] of Object.entries(source)) settings[name] ??= value;
  settings.user ||= systemUser(env);
  settings.dbname ||= settings.user;
  return settings;
}

/** The servers to try, in order. With no host, those are the local socket and then `localhost`. */
export function endpointsOf(settings: Settings): Endpoint[] {
  const [hosts, addresses, ports] = [settings.host, settings.hostaddr, settings.port].map((list) =>
    list ? list.split(',') : [],
  );
  const count = Math.max(hosts.length, addresses.length, 1);
  if (hosts.length > 0 && addresses.length > 0 && hosts.length !== addresses.length)
    throw new Error('host and hostaddr must list the same number of servers.');
  if (ports.length > 1 && ports.length !== count)
    throw new Error('port must be one number, or one for each host.');
  return Array.from({ length: count }, (_, i) => i).flatMap((i): Endpoint[] => {
    const port = Number(ports[ports.length > 1 ? i : 0] || 5432);
    if (!Number.isInteger(port) || port < 1 || port > 65_535)
      throw new Error('port must be a number from 1 to 65535.');
    const host = hosts[i] || addresses[i];
    if (host?.startsWith('@'))
      throw new Error('host names an abstract Unix socket, which is not supported.');
    if (host) return [{ host, address: addresses[i] || host, port, isDefault: false }];
    const folder = SOCKET_FOLDERS.find((each) => existsSync(`${each}/.s.PGSQL.${port}`));
    return [...(folder ? [folder] : []), 'localhost'].map((address) => ({
      host: 'localhost',
      address,
      port,
      isDefault: true,
    }));
  });
}
