import { trim, unwrap } from '@ids/inspect';
import { type AlphabetFlags, alphabetOf } from '../../options.js';

/** Whether the alphabet has quotes, brackets or separators among its symbols. */
export function hasPunctuation(flags: AlphabetFlags): boolean {
  return /[^\w-]/.test(alphabetOf(flags) ?? '');
}

/**
 * Returns a function that extracts the ID from a cell's text. It keeps punctuation that is in the
 * alphabet.
 */
export function cleanerFor(flags: AlphabetFlags): (text: string) => string {
  if (!hasPunctuation(flags)) return unwrap;
  const alphabet = alphabetOf(flags) ?? '';
  const isInAlphabet = (text: string): boolean =>
    [...text].every((symbol) => alphabet.includes(symbol));
  return (text) => [text, trim(text)].find(isInAlphabet) ?? unwrap(text);
}
