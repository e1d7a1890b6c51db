import { isBytes } from './checks.js';
import { IdError, type IdErrorCode } from './errors.js';

/**
 * Throws like `throwInvalid`, but the message shows only the type and length of a string or bytes. Use it
 * where a secret may have been passed as the wrong argument.
 */
export function throwRedacted(
  code: IdErrorCode,
  name: string,
  expected: string,
  value: unknown,
): never {
  const length = typeof value === 'string' || isBytes(value) ? ` of length ${value.length}` : '';
  const isPlain = value == null || typeof value === 'number';
  const received = isPlain ? value : `${typeof value}${length}`;
  throw new IdError(code, `${name} must be ${expected}; got ${received}`);
}
