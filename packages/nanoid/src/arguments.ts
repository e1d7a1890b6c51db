// Arguments that `nanoid`'s types do not allow, but that it handles correctly.
import { checkSize, fromDigits, throwInvalid } from '@ids/core/format';

/** Checks a size. A string of digits, such as an environment variable, is converted first. */
export function toSize(size: number): number {
  return checkSize(fromDigits(size));
}

/**
 * Joins an array of symbols into an alphabet. Any other value is returned unchanged, for the caller
 * to check.
 */
export function toLetters(alphabet: string): string {
  const isSymbol = (item: unknown): boolean => typeof item === 'string' && [...item].length === 1;
  return Array.isArray(alphabet) && alphabet.every(isSymbol) ? alphabet.join('') : alphabet;
}

/** Throws for the alphabet in `nanoid(size, alphabet)`, which would be ignored. */
export function throwUnusedAlphabet(alphabet: string): never {
  throwInvalid(
    'INVALID_OPTION',
    'alphabet',
    'passed as in customAlphabet(alphabet, size)()',
    alphabet,
  );
}
