// Reads libpq's service file and password file.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type Settings, splitOnce } from './url.js';

/** The path of a per-user file, which has another name and folder on Windows. */
export function userFile(unixName: string, windowsName: string): string {
  return process.platform === 'win32'
    ? join(process.env.APPDATA ?? '', 'postgresql', windowsName)
    : join(homedir(), unixName);
}

function linesOf(path: string): string[] {
  if (!existsSync(path)) return [];
  return readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter((line) => !/^\s*(?:#|$)/.test(line));
}

/** Returns the settings of a service, from the user's file or else from the system's. */
export function readService(name: string, env: NodeJS.ProcessEnv): Settings {
  const paths = [
    env.PGSERVICEFILE ?? userFile('.pg_service.conf', '.pg_service.conf'),
    join(env.PGSYSCONFDIR ?? '/etc/postgresql-common', 'pg_service.conf'),
  ];
  for (const path of paths) {
    const lines = linesOf(path).map((line) => line.trim());
    const start = lines.indexOf(`[${name}]`);
    if (start < 0) continue;
    const settings: Settings = {};
    for (const line of lines.slice(start + 1)) {
      if (line.startsWith('[')) break;
      if (!/^\w+=/.test(line) || line.startsWith('service='))
        throw new Error(
          `the service "${name}" in ${path} has a line that is not supported. Each must be setting=value, with no LDAP lookup and no nested service.`,
        );
      const [setting, value] = splitOnce(line, '=');
      settings[setting] ??= value;
    }
    return settings;
  }
  throw new Error(
    `the service "${name}" is not in ${paths.join(' or ')}. Correct PGSERVICE or ?service=, or set PGSERVICEFILE.`,
  );
}

/**
 * Returns the first matching password. Like libpq, it ignores a file that other users can access.
 *
 * @param wanted - The host, the port, the database and the user.
 */
export function readPassword(passfile: string | undefined, wanted: string[]): string | undefined {
  const path = passfile || userFile('.pgpass', 'pgpass.conf');
  if (!existsSync(path) || (process.platform !== 'win32' && statSync(path).mode & 0o077)) return;
  const unescaped = (field: string): string => field.replace(/\\(.)/g, '$1');
  for (const line of linesOf(path)) {
    const fields = [...`${line}:`.matchAll(/((?:\\.|[^:\\])*):/g)].map((match) => match[1]);
    if (fields.length < 5) continue;
    if (wanted.every((value, i) => fields[i] === '*' || unescaped(fields[i]) === value))
      return unescaped(fields[4]);
  }
  return undefined;
}
