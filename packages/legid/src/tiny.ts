// `@ids/legid/tiny`: the smallest import. It uses the platform's SHA-1, and does not use the core.
import type { LegidOptions } from './options.js';

declare const crypto: {
  getRandomValues(bytes: Uint8Array): Uint8Array;
  subtle: { digest(algorithm: string, data: Uint8Array): Promise<ArrayBuffer> };
};
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const BASE62 = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

function toHex(bytes: Uint8Array): string {
  return bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, '0'), '');
}

/** The first digit is never 0: base 62 would drop it, and every check digit would move. */
function randomHex(length: number): string {
  const bytes = crypto.getRandomValues(new Uint8Array(length));
  return bytes[0] < 16 ? randomHex(length) : toHex(bytes).slice(0, length);
}

function isIntegerIn(value: number, min: number, max: number): boolean {
  return value === value >>> 0 && value >= min && value <= max;
}

/**
 * Returns an ID that `verifyId` of `@ids/legid` accepts with the same options. It needs
 * `crypto.subtle`, which a browser has only on HTTPS and on localhost.
 *
 * @throws {TypeError} As a rejection, for an option of the wrong type or out of range, and for
 *   `length` or `size` in place of `approximateLength`.
 */
export async function createId(options: LegidOptions = {}): Promise<string> {
  const { approximateLength = 24, salt = 'legid:', step = 2 } = options;
  // The factor is log16(62), to the five places that the format uses.
  const length = Math.floor(approximateLength * 1.48855);
  if (
    typeof options !== 'object' ||
    'length' in options ||
    'size' in options ||
    typeof salt !== 'string' ||
    !isIntegerIn(approximateLength, 3, 54) ||
    !isIntegerIn(step, 2, length - 1)
  ) {
    throw new TypeError('invalid options');
  }
  const random = randomHex(length - Math.floor(length / step));
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(salt + random));
  const hash = toHex(new Uint8Array(digest));
  // Every `step`-th hex digit is a digit of the hash.
  let hex = '0x';
  for (let i = 0, checks = 0; i < length; i++)
    hex += (i + 1) % step ? random[i - checks] : hash[checks++];
  let id = '';
  for (let rest = BigInt(hex); rest; rest /= 62n) id = BASE62[Number(rest % 62n)] + id;
  return id;
}
