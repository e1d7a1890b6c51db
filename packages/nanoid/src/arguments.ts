// What `nanoid` takes beyond its types, and gives good IDs for.
import { checkSize, fromDigits } from '@ids/core/format';

/** A size may be decimal text, as configuration gives it. */
export function toSize(size: number): number {
  return checkSize(fromDigits(size));
}

/** An alphabet may be an array of its symbols. Anything else is left for the check to refuse. */
export function toLetters(alphabet: string): string {
  const isSymbol = (item: unknown): boolean => typeof item === 'string' && [...item].length === 1;
  return Array.isArray(alphabet) && alphabet.every(isSymbol) ? alphabet.join('') : alphabet;
}
