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

/** A rejected string may be an API key or a token, so a message shows only its start. */
const SHOWN_LENGTH = 12;

/** Formats a value for a message. Only an object's type is shown, because its `toString` may throw. */
function show(value: unknown): string {
  const type = typeof value;
  if (type === 'string') {
    const { length } = value as string;
    const start = JSON.stringify((value as string).slice(0, SHOWN_LENGTH));
    return length > SHOWN_LENGTH ? `${start}... (${length} characters)` : start;
  }
  if (Object(value) === value) return type;
  return String(value).slice(0, 64) + (type === 'bigint' ? 'n' : '');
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

/** Like `throwInvalid`, but for the name of a table or the like, which is shown whole. */
export function throwInvalidName(name: string, expected: string, value: unknown): never {
  const shown = typeof value === 'string' ? JSON.stringify(value.slice(0, 300)) : show(value);
  throw new IdError('INVALID_OPTION', `${name} must be ${expected}; got ${shown}`);
}
