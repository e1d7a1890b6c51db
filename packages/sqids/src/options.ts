import { checkInteger, checkOptions, checkString, refuse, toCodes } from '@ids/core/format';
import { defaultOptions as reference } from 'sqids';

/** `sqids` types its blocklist as a `Set`, whose members a program may use on its own options. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` can be called where it may be absent
type SetMembers = { [Name in Exclude<keyof Set<string>, symbol>]?: any };

/** How numbers are spelled. Decode an ID with the options that encoded it. */
export interface SqidsOptions {
  /** Three or more distinct ASCII symbols. Their order decides the IDs. */
  alphabet?: string;
  /** 0 to 255. */
  minLength?: number;
  /** Words that no ID may hold. It replaces the default list. */
  blocklist?: Iterable<string> & SetMembers;
}

/** The options of the Sqids specification. The blocklist is that of the `sqids` package. */
export const defaultOptions: { alphabet: string; minLength: number; blocklist: Set<string> } =
  reference;

function checkSymbols(alphabet: unknown): number[] {
  const codes = typeof alphabet === 'string' && alphabet.length <= 128 ? toCodes(alphabet) : [];
  if (codes.length < 3 || codes.some((code) => code > 127) || new Set(codes).size < codes.length) {
    refuse('INVALID_ALPHABET', 'alphabet', '3 or more distinct ASCII symbols', alphabet);
  }
  return codes;
}

function checkWords(blocklist: Iterable<string>): string[] {
  // A string is iterable too, but its letters would block nothing.
  if (typeof blocklist !== 'object' || typeof blocklist[Symbol.iterator] !== 'function') {
    refuse(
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

/** As in `sqids`, `null` stands for a default. */
export function readOptions(options?: SqidsOptions): {
  codes: number[];
  minLength: number;
  words: string[];
} {
  const { alphabet, minLength, blocklist } = checkOptions(options ?? {});
  return {
    codes: checkSymbols(alphabet ?? defaultOptions.alphabet),
    minLength: checkInteger(minLength ?? defaultOptions.minLength, 'minLength', 0, 255),
    words: checkWords(blocklist ?? defaultOptions.blocklist),
  };
}
