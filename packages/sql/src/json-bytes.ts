const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const POSTGRES = /^\\x((?:[0-9a-f]{2}){1,64})$/i;
/** The number after `type` is the column's type. MySQL inserts a line break after 76 characters. */
const MYSQL = /^base64:type\d{1,3}:([A-Za-z0-9+/\n]{2,88})={0,2}$/;

/**
 * Decodes bytes that a database has written as a JSON string, as it does in an ORM's nested query.
 */
export function fromJsonBytes(text: unknown): Uint8Array | undefined {
  if (typeof text !== 'string') return undefined;
  const hex = POSTGRES.exec(text)?.[1];
  if (hex) return Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const symbols = MYSQL.exec(text)?.[1].replace('\n', '');
  if (!symbols) return undefined;
  const valueAt = (at: number): number => BASE64.indexOf(symbols[at]);
  return Uint8Array.from({ length: (6 * symbols.length) >> 3 }, (_, byte) => {
    const at = Math.floor((8 * byte) / 6);
    return ((valueAt(at) << 6) | valueAt(at + 1)) >> (4 - ((8 * byte) % 6));
  });
}
