// Prepares a URL for psql's arguments, which every user of the machine can read. Everything that is not
// a password or one of Prisma's parameters is left for psql to interpret or reject.

export interface Target {
  /** The URL for psql. */
  url: string;
  password?: string;
  /** Prisma's `?schema=`. */
  schema?: string;
}

/** As in libpq, the user and the password end at the first `@`, if that comes before any `/`. */
const PARTS = /^(postgres(?:ql)?:\/\/)(?:([^:@/]*)(?::([^@/]*))?@)?([^?@]*)(?:\?(.*))?$/s;
const POOL_PARAMETER =
  /^(?:connection_limit|pool_timeout|socket_timeout|pgbouncer|statement_cache_size|max_(?:idle_)?connection_lifetime)$/;
/** Secrets that libpq reads from no variable, and mistyped names for the password. */
const SECRET_PARAMETER = /passw|pwd|secret|^scram_/i;

/**
 * @param source - The flag or the variable that the URL came from, for an error.
 * @throws If part of a password could be read as something else, and so be shown.
 */
export function splitUrl(text: string, source: string): Target {
  function reject(): never {
    throw new Error(
      `${source} must be a postgres:// URL. Percent-encode each / @ and % in its user, its password and its database.`,
    );
  }
  function decode(part: string): string {
    try {
      return part.includes('%00') ? reject() : decodeURIComponent(part);
    } catch {
      return reject();
    }
  }
  const [, scheme, user, password, location, query] = PARTS.exec(text) ?? reject();
  const target: Partial<Target> = { password: password ? decode(password) : undefined };
  const parameters = (query?.split('&') ?? []).filter((parameter) => {
    const [encodedName, ...value] = parameter.split('=');
    const name = decode(encodedName);
    if (name === 'password' || name === 'schema') {
      target[name] = decode(value.join('='));
      return false;
    }
    if (name.includes('@')) reject();
    if (SECRET_PARAMETER.test(name))
      throw new Error(
        `${source} has the parameter ${name}, which other users could read in psql's arguments. If psql knows it, put it in a service file instead.`,
      );
    return !POOL_PARAMETER.test(name);
  });
  const login = user === undefined ? '' : `${user}@`;
  const rest = parameters.length > 0 ? `?${parameters.join('&')}` : '';
  return { ...target, url: scheme + login + location + rest };
}
