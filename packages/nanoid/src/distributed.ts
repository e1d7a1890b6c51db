import {
  alphabets,
  checkInteger,
  generation,
  heldState,
  MAX_SIZE,
  randomString,
  urlText,
} from '@ids/core/format';

const FINGERPRINT_LENGTH = 4;
const LEAD_LENGTH = 5;
const MIN_RANDOM_LENGTH = 8;

const getState = /* @__PURE__ */ heldState(() => ({ text: '', drawnIn: -1 }), 'nanoid fingerprint');

/** Four random alphanumerics, fixed for the process until a reseed. */
export function getFingerprint(): string {
  const state = getState();
  if (state.drawnIn !== generation()) {
    state.text = randomString(FINGERPRINT_LENGTH, alphabets.alphanumeric);
    state.drawnIn = generation();
  }
  return state.text;
}

/**
 * The process's fingerprint, `_`, then random symbols: `size` characters in all.
 *
 * @throws {IdError} `INVALID_SIZE` below 13, which would leave fewer than eight random symbols.
 */
export function distributedId(size = 25): string {
  checkInteger(size, 'size', LEAD_LENGTH + MIN_RANDOM_LENGTH, MAX_SIZE, 'INVALID_SIZE');
  return `${getFingerprint()}_${urlText.take(size - LEAD_LENGTH)}`;
}
