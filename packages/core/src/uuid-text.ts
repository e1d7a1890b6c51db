import type { Bytes } from './checks.js';
import { shapePattern } from './digit-values.js';
import { refuse } from './errors.js';
import { highDigit as high, lowDigit as low, readHexByte } from './hex.js';

const HYPHEN = 45;
/** Where each byte's two digits stand in the 8-4-4-4-12 form. */
const POSITIONS = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];

/**
 * The 16 bytes from `at` in the lower-case 8-4-4-4-12 form. Spelled out as one call, it takes half
 * the time of a loop.
 */
export function encodeUuid(b: Uint8Array, at = 0): string {
  // biome-ignore format: the lines follow the groups
  return String.fromCharCode(
    high(b[at]), low(b[at]), high(b[at + 1]), low(b[at + 1]),
    high(b[at + 2]), low(b[at + 2]), high(b[at + 3]), low(b[at + 3]), HYPHEN,
    high(b[at + 4]), low(b[at + 4]), high(b[at + 5]), low(b[at + 5]), HYPHEN,
    high(b[at + 6]), low(b[at + 6]), high(b[at + 7]), low(b[at + 7]), HYPHEN,
    high(b[at + 8]), low(b[at + 8]), high(b[at + 9]), low(b[at + 9]), HYPHEN,
    high(b[at + 10]), low(b[at + 10]), high(b[at + 11]), low(b[at + 11]),
    high(b[at + 12]), low(b[at + 12]), high(b[at + 13]), low(b[at + 13]),
    high(b[at + 14]), low(b[at + 14]), high(b[at + 15]), low(b[at + 15]),
  );
}

/** Reads any 128 bits in the 8-4-4-4-12 form, of either case. False if `text` is anything else. */
function readUuid(text: unknown, bytes: Uint8Array): text is string {
  if (typeof text !== 'string' || text.length !== 36) return false;
  let foreign = 0;
  for (let i = 0; i < 16; i++) {
    const byte = readHexByte(text, POSITIONS[i]);
    bytes[i] = byte;
    foreign |= byte;
  }
  return (
    foreign >= 0 && text[8] === '-' && text[13] === '-' && text[18] === '-' && text[23] === '-'
  );
}

const SHAPE = /* @__PURE__ */ shapePattern('########-####-####-####-############', '[0-9a-f]');

/** Whether `decodeUuid` would succeed. */
export function isUuid(text: unknown): text is string {
  return typeof text === 'string' && SHAPE.test(text);
}

/**
 * The 16 bytes of the 8-4-4-4-12 form, written into `bytes`.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function decodeUuid(text: unknown, bytes: Bytes = new Uint8Array(16)): Bytes {
  if (!readUuid(text, bytes)) refuse('INVALID_ID', 'UUID', 'hex digits grouped 8-4-4-4-12', text);
  return bytes;
}
