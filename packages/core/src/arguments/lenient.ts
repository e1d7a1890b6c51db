// Conversions for arguments that the libraries we replace accept and handle correctly.
import { checkInteger } from './checks.js';

/**
 * Converts a string of digits, such as an environment variable, to a number. Any other value is
 * returned unchanged.
 */
export function fromDigits<Value>(value: Value): Value | number {
  return typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
}

/**
 * Converts a plain array of numbers to a `Uint8Array`. Any other value is returned unchanged.
 *
 * @throws {IdError} `INVALID_OPTION` for an item that is not a byte.
 */
export function fromByteArray<Value>(value: Value): Value | Uint8Array {
  if (!Array.isArray(value)) return value;
  return Uint8Array.from(value, (byte) => checkInteger(byte, 'each byte', 0, 255));
}
