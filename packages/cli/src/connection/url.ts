// Parses a connection URL as libpq does. `URL` cannot: libpq allows several hosts, and `+` is not a space.

/** Connection settings by their libpq names, such as `dbname` and `sslmode`. */
export type Settings = Record<string, string | undefined>;

/** The values of node-postgres's `ssl` parameter. libpq itself knows only `true`. */
const SSL_MODES: Settings = {
  true: 'require',
  1: 'require',
  false: 'disable',
  0: 'disable',
  'no-verify': 'no-verify',
};

/** A `%` that starts no valid escape is kept, as node-postgres keeps it. */
function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
}

export function splitOnce(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

/** @param url - Starts with `postgres://` or `postgresql://`. */
export function parseUrl(url: string): Settings {
  const [location, query] = splitOnce(url.replace(/^\w+:\/\//, ''), '?');
  const [authority, dbname] = splitOnce(location, '/');
  const at = authority.lastIndexOf('@');
  const [user, password] = splitOnce(authority.slice(0, Math.max(at, 0)), ':');
  const addresses = authority
    .slice(at + 1)
    .split(',')
    .map((address) => /^\[(.*)\]:?(.*)$/.exec(address)?.slice(1) ?? splitOnce(address, ':'));
  const [host, port] = [0, 1].map((part) => addresses.map((address) => address[part]).join());

  const settings: Settings = {};
  for (const [name, value] of Object.entries({ user, password, host, port, dbname }))
    if (value) settings[name] = decode(value);
  for (const parameter of query.split('&').filter(Boolean)) {
    const [encodedName, value] = splitOnce(parameter, '=');
    const name = decode(encodedName);
    if (name === 'ssl') settings.sslmode ??= SSL_MODES[value];
    else if (name === 'requiressl') settings.sslmode = value === '1' ? 'require' : 'prefer';
    // `URLSearchParams` writes `-c name=value` as `-c+name=value`, which node-postgres accepts.
    else if (name === 'options' && value.includes('-c+'))
      settings.options = decode(value.replaceAll('+', ' '));
    else settings[name] = decode(value);
  }
  return settings;
}
