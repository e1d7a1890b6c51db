// Translates libpq's `sslmode` and certificate files to Node's TLS options.
import { existsSync, readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import {
  type ConnectionOptions,
  checkServerIdentity,
  type PeerCertificate,
  type SecureVersion,
} from 'node:tls';
import { userFile } from './files.js';
import type { Endpoint } from './settings.js';
import type { Settings } from './url.js';

/** For each mode, whether each attempt in turn uses TLS. `no-verify` comes from node-postgres. */
const ATTEMPTS: Record<string, boolean[] | undefined> = {
  disable: [false],
  allow: [false, true],
  prefer: [true, false],
  require: [true],
  'no-verify': [true],
  'verify-ca': [true],
  'verify-full': [true],
};

export function sslModeOf({ sslmode, sslrootcert, sslnegotiation }: Settings): string {
  const isSystem = sslrootcert === 'system';
  const mode =
    sslmode || (isSystem ? 'verify-full' : sslnegotiation === 'direct' ? 'require' : 'prefer');
  if (!Object.hasOwn(ATTEMPTS, mode))
    throw new Error('sslmode must be disable, allow, prefer, require, verify-ca or verify-full.');
  if (isSystem && mode !== 'verify-full')
    throw new Error('sslrootcert=system needs sslmode=verify-full.');
  return mode;
}

/** Whether each attempt to reach a server uses TLS. A Unix socket never does. */
export function tlsAttempts(settings: Settings, { address }: Endpoint): boolean[] {
  const attempts = ATTEMPTS[sslModeOf(settings)] as boolean[];
  return address.startsWith('/') ? [false] : attempts;
}

function readIfPresent(path: string | undefined, defaultName: string): Buffer | undefined {
  const file = path || userFile(`.postgresql/${defaultName}`, defaultName);
  return existsSync(file) ? readFileSync(file) : undefined;
}

/** Unlike Node, libpq accepts an IP address in the common name, if the certificate lists no address. */
function checkHost(host: string, certificate: PeerCertificate): Error | undefined {
  const listsAddress = certificate.subjectaltname?.includes('IP Address:');
  if (isIP(host) && !listsAddress && certificate.subject?.CN === host) return undefined;
  return checkServerIdentity(host, certificate);
}

/**
 * As in libpq, a root certificate file is used to verify the server in every mode. With no such
 * file, libpq's `verify-ca` and `verify-full` fail. Here they check the chain and the host name
 * against Node's own authorities.
 */
export function tlsOptions(settings: Settings, { host }: Endpoint): ConnectionOptions {
  const mode = sslModeOf(settings);
  const { sslrootcert } = settings;
  const usesFile = sslrootcert !== 'system' && mode !== 'no-verify';
  const ca = usesFile ? readIfPresent(sslrootcert, 'root.crt') : undefined;
  const mustVerify = mode.startsWith('verify-');
  if (mustVerify && usesFile && sslrootcert && !ca)
    throw new Error(`the file of sslrootcert does not exist: ${sslrootcert}`);
  const key = readIfPresent(settings.sslkey, 'postgresql.key');
  const cert = readIfPresent(settings.sslcert, 'postgresql.crt');
  return {
    ca,
    crl: ca && readIfPresent(settings.sslcrl, 'root.crl'),
    ...(key && cert && settings.sslcertmode !== 'disable' && { key, cert }),
    passphrase: settings.sslpassword,
    minVersion: (settings.ssl_min_protocol_version || undefined) as SecureVersion | undefined,
    maxVersion: (settings.ssl_max_protocol_version || undefined) as SecureVersion | undefined,
    servername: isIP(host) ? undefined : host,
    rejectUnauthorized: mustVerify || ca !== undefined,
    checkServerIdentity: (_, certificate) =>
      ca && mode !== 'verify-full' ? undefined : checkHost(host, certificate),
  };
}
