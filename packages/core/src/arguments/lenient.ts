// Readings of arguments that the libraries which we replace accept, and get right.
import { checkInteger } from './checks.js';

/** The number that text of decimal digits spells, as configuration gives it. All else is left as it is. */
export function fromDigits<Value>(value: Value): Value | number {
  return typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
}

/**
 * The bytes in a plain array. All else is left as it is.
 *
 * @throws {IdError} `INVALID_OPTION` for an item that is not a byte.
 */
export function fromByteArray<Value>(value: Value): Value | Uint8Array {
  if (!Array.isArray(value)) return value;
  return Uint8Array.from(value, (byte) => checkInteger(byte, 'each byte', 0, 255));
}
