import { MAX_SIZE } from '../arguments/checks.js';
import { throwInvalid } from '../arguments/errors.js';
import { codePointAt } from './code-point.js';

type Reason = 'too-small' | 'too-large' | 'duplicate' | 'unsupported';

/** The result of `checkAlphabet`. `size` is the number of code points. */
export type AlphabetCheck =
  | { ok: true; letters: string; size: number; bitsPerSymbol: number }
  | { ok: false; reason: Reason };

/** An alphabet that has passed `checkAlphabet`, ready for encoding and decoding. */
export interface Alphabet {
  /** The code point of each symbol. */
  readonly codes: readonly number[];
  /** Maps each symbol's code point to its index in the alphabet. */
  readonly values: ReadonlyMap<number, number>;
  /** The index of each ASCII code, or -1. A table is several times as fast as a map. */
  readonly asciiValues: Int16Array;
  readonly isAscii: boolean;
}

const MAX_SYMBOLS = 256;
const MAX_CACHED = 64;

/**
 * Finds lone surrogates, combining marks and joiners, which would merge with the next or previous
 * symbol in an ID.
 */
function hasMergingSymbol(letters: string): boolean {
  // The pattern is built here because its Unicode tables are slow to load, and ASCII alphabets do
  // not need them.
  const others = String.raw`\ud800-\udfff\u200c\u200d\u2060`;
  try {
    return new RegExp(String.raw`[\p{M}${others}]`, 'u').test(letters);
  } catch {
    // Hermes 0.12 has no `\p{M}`, so only the combining marks that all scripts share are checked.
    const marks = String.raw`\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe00-\ufe0f\ufe20-\ufe2f`;
    return new RegExp(`[${marks}${others}]`, 'u').test(letters);
  }
}

function analyse(letters: unknown): Alphabet | Reason {
  if (typeof letters !== 'string') return 'unsupported';
  if (letters.length > 2 * MAX_SYMBOLS) return 'too-large';
  const codes = Array.from(letters, (symbol) => symbol.codePointAt(0) as number);
  if (codes.length < 2) return 'too-small';
  if (codes.length > MAX_SYMBOLS) return 'too-large';
  const isAscii = codes.every((code) => code < 128);
  if (!isAscii && hasMergingSymbol(letters)) return 'unsupported';
  const values = new Map(codes.map((code, value) => [code, value]));
  if (values.size < codes.length) return 'duplicate';
  const asciiValues = new Int16Array(128).map((_, code) => values.get(code) ?? -1);
  return { codes, values, asciiValues, isAscii };
}

/**
 * Checks that `letters` is 2 to 256 distinct code points, none of which combines with its
 * neighbour. It returns the result and never throws.
 */
export function checkAlphabet(letters: string): AlphabetCheck {
  const alphabet = analyse(letters);
  if (typeof alphabet === 'string') return { ok: false, reason: alphabet };
  const size = alphabet.codes.length;
  return { ok: true, letters, size, bitsPerSymbol: Math.log2(size) };
}

const EXPECTED: Record<Reason, string> = {
  'too-small': 'at least 2 symbols',
  'too-large': 'at most 256 symbols',
  duplicate: 'free of duplicate symbols',
  unsupported: 'a string with no lone surrogate, combining mark or joiner',
};

const cache = /* @__PURE__ */ new Map<string, Alphabet>();

/**
 * Checks `letters`, and returns its lookup tables. Recent alphabets are cached, so this is cheap to
 * call for each ID.
 *
 * @throws {IdError} `INVALID_ALPHABET` if `checkAlphabet` would fail.
 */
export function toAlphabet(letters: string): Alphabet {
  const cached = cache.get(letters);
  if (cached) return cached;
  const alphabet = analyse(letters);
  if (typeof alphabet === 'string') {
    throwInvalid('INVALID_ALPHABET', 'alphabet', EXPECTED[alphabet], letters);
  }
  if (cache.size === MAX_CACHED) cache.clear();
  cache.set(letters, alphabet);
  return alphabet;
}

/**
 * Returns whether `text` is exactly `size` symbols of the alphabet, or without `size`, 1 to
 * `MAX_SIZE` symbols. It reads every symbol, so its running time does not reveal where the first
 * invalid one is. The caller must check `size`.
 */
export function isTextOf(text: unknown, { values, asciiValues }: Alphabet, size?: number): boolean {
  const most = size ?? MAX_SIZE;
  // A symbol is at most two code units, so longer text is rejected without being read.
  if (typeof text !== 'string' || text.length > 2 * most) return false;
  let count = 0;
  let invalid = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    count++;
    if (unit < 128) {
      invalid |= asciiValues[unit];
      continue;
    }
    const code = codePointAt(text, i);
    if (code > 0xffff) i++;
    invalid |= values.get(code) ?? -1;
  }
  return invalid >= 0 && count <= most && (size === undefined ? count > 0 : count === size);
}
