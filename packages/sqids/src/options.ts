import {
  checkInteger,
  checkLooseOptions,
  checkObject,
  checkString,
  throwInvalid,
  toCodes,
} from '@ids/core/format';
import { defaultOptions as reference } from 'sqids';

/**
 * The members of a `Set`, all optional. `sqids` types its blocklist as a `Set`, so programs may
 * call `options.blocklist.has()`.
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` can be called where it may be absent
type SetMembers = { [Name in Exclude<keyof Set<string>, symbol>]?: any };

/** How numbers are encoded. Decode an ID with the options that encoded it. */
export interface SqidsOptions {
  /** Three or more distinct ASCII symbols. Changing their order changes the IDs. */
  alphabet?: string;
  /** Shorter IDs are padded to this length: 0 to 255. */
  minLength?: number;
  /** Words that no ID may contain. It replaces the default list. */
  blocklist?: Iterable<string> & SetMembers;
}

/** The default options of the Sqids specification. The blocklist comes from the `sqids` package. */
export const defaultOptions: { alphabet: string; minLength: number; blocklist: Set<string> } =
  reference;

/** Options of Hashids and of other ports, which would have no effect. */
const MISTAKEN_KEYS = ['salt', 'secret', 'length', 'min_length', 'minhashlength', 'blacklist'];

function checkSymbols(alphabet: unknown): number[] {
  const codes = typeof alphabet === 'string' && alphabet.length <= 128 ? toCodes(alphabet) : [];
  if (codes.length < 3 || codes.some((code) => code > 127) || new Set(codes).size < codes.length) {
    throwInvalid('INVALID_ALPHABET', 'alphabet', '3 or more distinct ASCII symbols', alphabet);
  }
  return codes;
}

function checkWords(blocklist: Iterable<string>): string[] {
  // A string is iterable too, but its letters would block nothing.
  if (typeof blocklist !== 'object' || typeof blocklist[Symbol.iterator] !== 'function') {
    throwInvalid(
      'INVALID_OPTION',
      'blocklist',
      'a Set, an array or another iterable of words',
      blocklist,
    );
  }
  const words = [...blocklist];
  for (const word of words) checkString(word, 'a blocklist word');
  return words;
}

/** Checks the options. As in `sqids`, `null` means the default. */
export function readOptions(options?: SqidsOptions): {
  codes: number[];
  minLength: number;
  words: string[];
} {
  const { alphabet, minLength, blocklist } = checkLooseOptions(
    checkObject(options ?? {}),
    ['alphabet', 'minLength', 'blocklist'],
    MISTAKEN_KEYS,
  );
  return {
    codes: checkSymbols(alphabet ?? defaultOptions.alphabet),
    minLength: checkInteger(minLength ?? defaultOptions.minLength, 'minLength', 0, 255),
    words: checkWords(blocklist ?? defaultOptions.blocklist),
  };
}
