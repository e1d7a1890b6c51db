import { MAX_SIZE } from '../arguments/checks.js';
import { refuse } from '../arguments/errors.js';
import { codePointAt } from './code-point.js';

type Reason = 'too-small' | 'too-large' | 'duplicate' | 'unsupported';

/** The verdict of `checkAlphabet`. `size` counts code points. */
export type AlphabetCheck =
  | { ok: true; letters: string; size: number; bitsPerSymbol: number }
  | { ok: false; reason: Reason };

/** An alphabet that has passed `checkAlphabet`, ready for encoding and decoding. */
export interface Alphabet {
  /** The code point of each symbol. */
  readonly codes: readonly number[];
  /** The position of each code point. */
  readonly values: ReadonlyMap<number, number>;
  /** The same for each ASCII code, or -1: a table is several times as fast as a map. */
  readonly asciiValues: Int16Array;
  readonly isAscii: boolean;
}

const MAX_SYMBOLS = 256;
const MAX_CACHED = 64;

/** Lone surrogates, combining marks and joiners: each would merge with a neighbour in an ID. */
function hasMergingSymbol(letters: string): boolean {
  // Built on demand: the Unicode tables cost start-up time that ASCII alphabets need not pay.
  const others = String.raw`\ud800-\udfff\u200c\u200d\u2060`;
  try {
    return new RegExp(String.raw`[\p{M}${others}]`, 'u').test(letters);
  } catch {
    // Hermes 0.12 has no such tables: it gets the blocks of marks that serve every script.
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

/** Whether `letters` is 2 to 256 distinct code points that can stand side by side. Never throws. */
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
 * The checked form of `letters`. Recent alphabets are cached, so this is cheap to call for each ID.
 *
 * @throws {IdError} `INVALID_ALPHABET` where `checkAlphabet` fails.
 */
export function toAlphabet(letters: string): Alphabet {
  const cached = cache.get(letters);
  if (cached) return cached;
  const alphabet = analyse(letters);
  if (typeof alphabet === 'string') {
    refuse('INVALID_ALPHABET', 'alphabet', EXPECTED[alphabet], letters);
  }
  if (cache.size === MAX_CACHED) cache.clear();
  cache.set(letters, alphabet);
  return alphabet;
}

/**
 * Whether `text` is exactly `size` symbols of the alphabet; with no size, from 1 to `MAX_SIZE`. It
 * looks at every symbol, so its time does not tell where the first foreign one stands. It never
 * throws: no text has a bad size.
 */
export function isTextOf(text: unknown, { values, asciiValues }: Alphabet, size?: number): boolean {
  const most = typeof size === 'number' ? Math.min(size, MAX_SIZE) : MAX_SIZE;
  // A symbol is at most two code units, so longer text is turned away unread.
  if (typeof text !== 'string' || text.length > 2 * most) return false;
  let count = 0;
  let foreign = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    count++;
    if (unit < 128) {
      foreign |= asciiValues[unit];
      continue;
    }
    const code = codePointAt(text, i);
    if (code > 0xffff) i++;
    foreign |= values.get(code) ?? -1;
  }
  return foreign >= 0 && count <= most && (size === undefined ? count > 0 : count === size);
}
