import {
  alphabets,
  checkInteger,
  generation,
  lazyState,
  MAX_SIZE,
  randomString,
  urlText,
} from '@ids/core/format';

const FINGERPRINT_LENGTH = 4;
const LEAD_LENGTH = 5;
const MIN_RANDOM_LENGTH = 8;

const getState = /* @__PURE__ */ lazyState(() => ({ text: '', drawnIn: -1 }), 'nanoid fingerprint');

/**
 * Returns four random letters or digits that identify this process. They change only at a reseed.
 */
export function getFingerprint(): string {
  const state = getState();
  if (state.drawnIn !== generation()) {
    state.text = randomString(FINGERPRINT_LENGTH, alphabets.alphanumeric);
    state.drawnIn = generation();
  }
  return state.text;
}

/**
 * Returns an ID of `size` characters: the process's fingerprint, `_`, and random symbols.
 *
 * @throws {IdError} `INVALID_SIZE` below 13, which would leave fewer than eight random symbols.
 */
export function distributedId(size = 25): string {
  checkInteger(size, 'size', LEAD_LENGTH + MIN_RANDOM_LENGTH, MAX_SIZE, 'INVALID_SIZE');
  return `${getFingerprint()}_${urlText.take(size - LEAD_LENGTH)}`;
}
