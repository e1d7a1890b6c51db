import {
  alphabets,
  checkFunction,
  checkOptions,
  checkSize,
  IdError,
  isTextOf,
  type RandomSource,
  sampleText,
  toAlphabet,
} from '@ids/core/format';
import { bits as bitsForRisk, bitsPerChar, lengthForBits } from './sizing.js';

/** Give one of `bits`, `total` with `risk`, and `length`; 128 bits by default. */
export interface GeneratorOptions {
  /** The least entropy of each ID. */
  bits?: number;
  /** How many IDs there will be. */
  total?: number;
  /** The risk of a repeat among them, as the n of "1 in n". */
  risk?: number;
  /** How many symbols each ID has. */
  length?: number;
  /** The symbols themselves; `alphabets.safe32` by default. */
  alphabet?: string;
  random?: RandomSource;
}

/** The alphabet, the length and the entropy of a generator's strings. */
export interface GeneratorInfo {
  readonly alphabet: string;
  readonly base: number;
  readonly length: number;
  /** What an ID really holds, which is at least what was asked for. */
  readonly bits: number;
  readonly bitsPerChar: number;
}

/** A function that makes a random string at each call, with helpers as its properties. */
export interface EntropyGenerator {
  (): string;
  /** The next ID, as a promise. */
  async(): Promise<string>;
  /** Whether `id` has this generator's length and symbols. Never throws. */
  isValid(id: unknown): boolean;
  readonly info: GeneratorInfo;
}

const DEFAULT_BITS = 128;

function lengthOf({ bits, total, risk, length }: GeneratorOptions, alphabet: string): number {
  const given = Object.entries({ bits, total, risk, length }).filter(
    ([, value]) => value !== undefined,
  );
  const names = given.map(([name]) => name).join(' and ');
  if (names === '') return lengthForBits(DEFAULT_BITS, alphabet);
  if (names === 'length') return length as number;
  if (names === 'bits') return lengthForBits(bits as number, alphabet);
  if (names === 'total and risk') {
    // Even where one ID needs no entropy, it needs a symbol.
    return Math.max(1, lengthForBits(bitsForRisk(total as number, risk as number), alphabet));
  }
  throw new IdError(
    'INVALID_OPTION',
    `options must be one of bits, total with risk, and length; got ${names}`,
  );
}

/**
 * A generator of strings of one length, none of which shares memory with another.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_SIZE`, `INVALID_ALPHABET`.
 */
export function createGenerator(options: GeneratorOptions = {}): EntropyGenerator {
  const { alphabet = alphabets.safe32, random } = checkOptions(options);
  if (random !== undefined) checkFunction(random, 'random');
  const symbols = toAlphabet(alphabet);
  const length = checkSize(lengthOf(options, alphabet), 'length');
  const perChar = bitsPerChar(alphabet);
  const generate = (): string => sampleText(symbols, length, random);
  return Object.assign(generate, {
    async: async (): Promise<string> => generate(),
    isValid: (id: unknown): boolean => isTextOf(id, symbols, length),
    info: Object.freeze({
      alphabet,
      base: symbols.codes.length,
      length,
      bits: length * perChar,
      bitsPerChar: perChar,
    }),
  });
}
