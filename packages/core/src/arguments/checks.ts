import { type IdErrorCode, throwInvalid } from './errors.js';

/** The maximum length of an ID, and the maximum number of IDs in a batch: 2^20. */
export const MAX_SIZE = 1_048_576;

/**
 * Returns `value` if it is an integer from `min` to `max`. Otherwise it throws an `IdError` with
 * `code`.
 */
export function checkInteger(
  value: unknown,
  name: string,
  min: number,
  max: number,
  code: IdErrorCode = 'INVALID_OPTION',
): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) {
    return value as number;
  }
  return throwInvalid(code, name, `an integer from ${min} to ${max}`, value);
}

/**
 * Checks a number of IDs or bytes, and returns it. For the length of an ID, use `checkLength`.
 *
 * @throws {IdError} `INVALID_SIZE` unless `size` is an integer from 0 to `MAX_SIZE`.
 */
export function checkSize(size: unknown, name = 'size'): number {
  return checkInteger(size, name, 0, MAX_SIZE, 'INVALID_SIZE');
}

/**
 * Checks the length of an ID, and returns it. A length of 0 is usually `Number('')`, from an empty
 * setting, and would make every ID the same.
 *
 * @throws {IdError} `INVALID_SIZE` unless `length` is an integer from 1 to `MAX_SIZE`.
 */
export function checkLength(length: unknown, name = 'size'): number {
  return checkInteger(length, name, 1, MAX_SIZE, 'INVALID_SIZE');
}

/**
 * Checks that `value` is a string, and returns it.
 *
 * @throws {IdError} `INVALID_OPTION` unless `value` is a primitive string.
 */
export function checkString(value: unknown, name: string): string {
  return typeof value === 'string'
    ? value
    : throwInvalid('INVALID_OPTION', name, 'a string', value);
}

/**
 * Checks that `value` is a boolean, and returns it.
 *
 * @throws {IdError} `INVALID_OPTION` unless `value` is `true` or `false`.
 */
export function checkBoolean(value: unknown, name: string): boolean {
  return typeof value === 'boolean'
    ? value
    : throwInvalid('INVALID_OPTION', name, 'a boolean', value);
}

/**
 * Checks that `value` is a function, and returns it.
 *
 * @throws {IdError} `INVALID_OPTION` unless `value` is a function.
 */
export function checkFunction<Value>(value: Value, name: string): Value {
  return typeof value === 'function'
    ? value
    : throwInvalid('INVALID_OPTION', name, 'a function', value);
}

/**
 * A `Uint8Array` on a plain `ArrayBuffer`. It is written this way because `Uint8Array<ArrayBuffer>`
 * needs TypeScript 5.7.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/**
 * Returns whether `value` is a `Uint8Array` or a `Buffer`, even one from another realm such as an
 * iframe.
 */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array')
  );
}

/**
 * Checks the binary form of an ID, and returns it.
 *
 * @throws {IdError} `INVALID_ID` unless `bytes` is a `Uint8Array` of exactly `length` bytes.
 */
export function checkIdBytes(bytes: unknown, length: number): Uint8Array {
  if (!isBytes(bytes))
    throwInvalid('INVALID_ID', 'bytes', `a Uint8Array of ${length} bytes`, bytes);
  if (bytes.length !== length)
    throwInvalid('INVALID_ID', 'bytes.length', `${length}`, bytes.length);
  return bytes;
}
