// Catches a name or a range that was passed in place of an alphabet's symbols. `'hex'` is a valid
// alphabet of three symbols, so its IDs would soon repeat.
import { throwInvalid } from '../arguments/errors.js';
import { type Alphabet, toAlphabet } from './check.js';

/** A short text that starts as the names of alphabets do. Real alphabets almost never do. */
const NAME =
  /^(?:hex|base[\W_]?\d|b\d\d$|flickr|bitcoin|crock|url|alpha|alnum|ascii|num|digit|decimal|binary|octal|dna$|lower|upper|letter|safe|symbol|no[\W_]?look|default|string)[\w -]{0,12}$/i;

/**
 * A character class; or ranges alone; or a range among other symbols, if a symbol from its middle is
 * missing. A shuffled alphabet may contain `a-z`, but it then has `c` too.
 */
const RANGE =
  /^\[[\w\\-]+\][+*]?$|^(?:\w[-–]\w|\\[dw])+[-_+*]*$|^(?!.*5).*[0-2]-[6-9]|^(?!.*c).*a-[fvz]|^(?!.*C).*A-[FVZ]/;

/** Returns the symbols that ranges such as `a-f0-9` stand for. */
function expand(ranges: string): string {
  return ranges
    .replace(/^\[|\]?[+*]?$/g, '')
    .replace('\\d', '0-9')
    .replace('\\w', 'A-Za-z0-9_')
    .replace(/(\w)[-–](\w)/g, (_, first: string, last: string) => {
      const [from, to] = [first, last].sort().map((symbol) => symbol.charCodeAt(0));
      return String.fromCharCode(...Array.from({ length: to - from + 1 }, (_, i) => from + i));
    });
}

/** Returns the key of `alphabets` that a name most likely means. */
function nearestName(name: string): string {
  if (/^(?:num|digit|dec)/i.test(name)) return 'numbers';
  if (/^(?:hex|base16)/i.test(name)) return 'hexLower';
  if (/url|64/i.test(name)) return 'url';
  return /^(?:base(?:32|58)|crockford|(?:lower|upper)case)$/.test(name) ? name : 'alphanumeric';
}

let lastPassed: string | undefined;

/**
 * Like `toAlphabet`, for an alphabet that new IDs are written in. Validators and decoders use
 * `toAlphabet`, so that IDs which were made with such a mistake can still be read.
 *
 * @throws {IdError} `INVALID_ALPHABET`, also for a name or a range.
 */
export function toOutputAlphabet(letters: string): Alphabet {
  if (letters !== lastPassed && typeof letters === 'string' && letters.length <= 512) {
    const isName = NAME.test(letters);
    if (isName || RANGE.test(letters)) {
      const expected = isName
        ? `the symbols, not a name: write them out, or pass one of \`alphabets\`, such as alphabets.${nearestName(letters)}`
        : `the symbols, not a range: write '${expand(letters)}'`;
      throwInvalid('INVALID_ALPHABET', 'alphabet', expected, letters);
    }
    lastPassed = letters;
  }
  return toAlphabet(letters);
}
