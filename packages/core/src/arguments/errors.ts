/** Why a call failed. Codes are stable; messages are for people. */
export type IdErrorCode =
  | 'INVALID_SIZE'
  | 'INVALID_ALPHABET'
  | 'INVALID_OPTION'
  | 'INVALID_TIME'
  | 'INVALID_ID'
  | 'INSUFFICIENT_BYTES'
  | 'NO_SECURE_RANDOM'
  | 'CLOCK_BACKWARDS'
  | 'CLOCK_STALLED'
  | 'OVERFLOW'
  | 'LEASE_EXPIRED'
  | 'LEASE_UNSAFE'
  | 'LEASE_UNAVAILABLE';

/** The error that every `@ids` package throws. */
export class IdError extends Error {
  /** Why the call failed. Test this, not the message, which may change. */
  declare readonly code: IdErrorCode;

  constructor(code: IdErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = 'IdError';
    this.code = code;
  }
}

const SHOWN_LENGTH = 64;

/**
 * Formats a value for a message. Only an object's type is shown, because its `toString` may throw
 * or return a huge string.
 */
function show(value: unknown): string {
  if (Object(value) === value) return typeof value;
  const whole = typeof value === 'bigint' ? `${value}n` : String(value);
  const text = whole.length > SHOWN_LENGTH ? `${whole.slice(0, SHOWN_LENGTH)}...` : whole;
  return typeof value === 'string' ? JSON.stringify(text) : text;
}

/**
 * Throws an `IdError` whose message names the argument, what was expected and what was received.
 *
 * @example throwInvalid('INVALID_SIZE', 'size', 'even', 3) // throws "size must be even; got 3"
 */
export function throwInvalid(
  code: IdErrorCode,
  name: string,
  expected: string,
  value: unknown,
): never {
  throw new IdError(code, `${name} must be ${expected}; got ${show(value)}`);
}
