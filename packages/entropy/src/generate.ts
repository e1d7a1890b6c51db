import {
  alphabets,
  checkFunction,
  checkLength,
  checkOptions,
  checkUnused,
  IdError,
  isTextOf,
  type RandomSource,
  sampleText,
  secretText,
  throwInvalid,
  toOutputAlphabet,
} from '@ids/core/format';
import { bits as bitsForRisk, bitsPerChar, checkedLength } from './sizing.js';

/**
 * Sets the size in one of three ways: `bits`, `total` with `risk`, or `length`. The default is 128
 * bits.
 */
export interface GeneratorOptions {
  /** The minimum entropy of each ID. */
  bits?: number;
  /** How many IDs there will be. */
  total?: number;
  /** The risk of a repeat among them, as the n of "1 in n". */
  risk?: number;
  /** How many symbols each ID has. */
  length?: number;
  /** The symbols to use. The default is `alphabets.safe32`. */
  alphabet?: string;
  random?: RandomSource;
}

/** The alphabet, the length and the entropy of a generator's strings. */
export interface GeneratorInfo {
  readonly alphabet: string;
  readonly base: number;
  readonly length: number;
  /** The actual entropy of an ID, which is at least what was requested. */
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

const KEYS = ['bits', 'total', 'risk', 'length', 'alphabet', 'random'];
const DEFAULT_BITS = 128;

function lengthOf({ bits, total, risk, length }: GeneratorOptions, alphabet: string): number {
  const given = Object.entries({ bits, total, risk, length }).filter(
    ([, value]) => value !== undefined,
  );
  const names = given.map(([name]) => name).join(' and ');
  if (names === '') return checkedLength(DEFAULT_BITS, alphabet);
  if (names === 'length') return checkLength(length, 'length');
  if (names === 'bits') return checkedLength(bits as number, alphabet);
  if (names === 'total and risk') {
    if (total === 0) throwInvalid('INVALID_SIZE', 'total', 'above 0', total);
    // A total of one ID needs no entropy, but an ID still needs one symbol.
    return checkedLength(Math.max(1, bitsForRisk(total as number, risk as number)), alphabet);
  }
  throw new IdError(
    'INVALID_OPTION',
    `options must be one of bits, total with risk, and length; got ${names}`,
  );
}

/**
 * Returns a generator of random strings of one length. They never use the pool of random
 * bytes, so they are suitable for secrets.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_SIZE`, `INVALID_ALPHABET`.
 */
export function createGenerator(options: GeneratorOptions = {}): EntropyGenerator {
  const { alphabet = alphabets.safe32, random } = checkOptions(options, KEYS);
  if (random !== undefined) checkFunction(random, 'random');
  const symbols = toOutputAlphabet(alphabet);
  const length = lengthOf(options, alphabet);
  const perChar = bitsPerChar(alphabet);
  function generate(unused?: unknown, index?: unknown): string {
    if (unused !== undefined) checkUnused(unused, index, 'pass options to createGenerator');
    return random ? sampleText(symbols, length, random) : secretText(symbols, length);
  }
  return Object.assign(generate, {
    async: async (...unused: unknown[]): Promise<string> => generate(...unused),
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
