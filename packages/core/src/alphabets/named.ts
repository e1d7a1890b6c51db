// These two are separate constants, so that a format that needs one does not bundle the whole
// table.
/** The 64 symbols of base64url, in the order of RFC 4648. */
export const URL_SAFE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** Crockford's base 32: the digits, and the capitals except I, L, O and U. */
export const CROCKFORD = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** A key of `alphabets`. */
export type AlphabetName =
  | 'url'
  | 'alphanumeric'
  | 'alphanumericLower'
  | 'alphanumericUpper'
  | 'alpha'
  | 'lowercase'
  | 'uppercase'
  | 'numbers'
  | 'binary'
  | 'octal'
  | 'hexLower'
  | 'hexUpper'
  | 'dna'
  | 'base32'
  | 'base32Lower'
  | 'base32Hex'
  | 'base32HexUpper'
  | 'crockford'
  | 'base58'
  | 'base66'
  | 'base71'
  | 'base94'
  | 'safeAscii'
  | 'symbol'
  | 'safe32'
  | 'noLookalikes'
  | 'noLookalikesSafe';

type Alphabets = Readonly<Record<AlphabetName, string>>;

function namedAlphabets(): Alphabets {
  const numbers = '0123456789';
  const uppercase = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const lowercase = 'abcdefghijklmnopqrstuvwxyz';
  const alphanumeric = numbers + uppercase + lowercase;
  const base94 = String.fromCharCode(...Array.from({ length: 94 }, (_, i) => 33 + i));
  const safeAscii = base94.replace(/["'\\`]/g, '');
  const table: Alphabets = {
    url: URL_SAFE,
    alphanumeric,
    alphanumericLower: numbers + lowercase,
    alphanumericUpper: numbers + uppercase,
    alpha: uppercase + lowercase,
    lowercase,
    uppercase,
    numbers,
    binary: '01',
    octal: '01234567',
    hexLower: `${numbers}abcdef`,
    hexUpper: `${numbers}ABCDEF`,
    dna: 'ATCG',
    base32: `${uppercase}234567`,
    base32Lower: `${lowercase}234567`,
    base32Hex: numbers + lowercase.slice(0, 22),
    base32HexUpper: numbers + uppercase.slice(0, 22),
    crockford: CROCKFORD,
    base58: alphanumeric.replace(/[0OIl]/g, ''),
    base66: `${alphanumeric}-._~`,
    base71: `${alphanumeric}!'()*-._~`,
    base94,
    safeAscii,
    symbol: safeAscii.replace(/[0-9A-Za-z]/g, ''),
    safe32: '2346789bdfghjmnpqrtBDFGHJLMNPQRT',
    noLookalikes: '346789ABCDEFGHJKLMNPQRTUVWXYabcdefghijkmnpqrtwxyz',
    noLookalikesSafe: '6789BCDFGHJKLMNPQRTWbcdfghjkmnpqrtwz',
  };
  Object.setPrototypeOf(table, null);
  return Object.freeze(table);
}

/** Alphabets by name. Frozen, with a null prototype, so a name from a user is safe to look up. */
export const alphabets: Alphabets = /* @__PURE__ */ namedAlphabets();
