import { throwInvalid } from '@ids/core/format';

/** A bigint, a string of decimal digits, or a number that is small enough to be exact. */
export type Snowflake = bigint | string | number;

/** The fields of a Snowflake, as `parseSnowflake` returns them. */
export interface SnowflakeParts {
  id: bigint;
  timestamp: Date;
  /** Unix milliseconds at the start of the ID's tick. */
  timestampMs: number;
  machineId: number;
  sequence: number;
}

/** The widest layout has 170 bits, which is 52 digits. */
const DIGITS = /^[0-9]{1,52}$/;

/** Converts an ID to a bigint. Returns `undefined` if it could not be an ID in any layout. */
export function readValue(id: unknown): bigint | undefined {
  if (typeof id === 'string') return DIGITS.test(id) ? BigInt(id) : undefined;
  if (typeof id === 'bigint') return id >= 0n ? id : undefined;
  return Number.isSafeInteger(id) && (id as number) >= 0 ? BigInt(id as number) : undefined;
}

export function toValue(id: unknown): bigint {
  const value = readValue(id);
  if (value !== undefined) return value;
  const expected =
    typeof id === 'number' && id > Number.MAX_SAFE_INTEGER
      ? 'a bigint or a string, as a number above 2^53-1 has lost digits'
      : 'a non-negative bigint or a string of up to 52 decimal digits';
  return throwInvalid('INVALID_ID', 'Snowflake', expected, id);
}

/**
 * Converts a Snowflake to a decimal string, which is safe in JSON.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function snowflakeToString(id: Snowflake): string {
  return toValue(id).toString();
}

/**
 * Converts a decimal string to a bigint.
 *
 * @throws {IdError} `INVALID_ID` for anything but decimal digits: no sign, space or `0x`.
 */
export function stringToSnowflake(id: string): bigint {
  return toValue(id);
}

/**
 * Orders IDs by value, for `Array.prototype.sort`. As text, `'9'` would sort after `'10'`.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function compareSnowflakes(a: Snowflake, b: Snowflake): -1 | 0 | 1 {
  const difference = toValue(a) - toValue(b);
  if (difference === 0n) return 0;
  return difference < 0n ? -1 : 1;
}
