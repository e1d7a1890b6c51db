import {
  checkBoolean,
  checkInteger,
  checkLength,
  checkOptions,
  checkWellFormed,
  createHasher,
  createSortable,
  fromCodes,
  isOptions,
  looksLikeTime,
  MAX_SIZE,
  randomString,
  throwInvalid,
  toAlphabet,
  writeNumber,
} from '@ids/core/format';
import { _SHA256 } from '@noble/hashes/sha2.js';
import { type CompactAlphabet, MIN_SEQUENTIAL_LENGTH, type Style, styleOf } from './codec.js';

/** Which kind of ID `generateId` makes, and how long. */
export interface GenerateOptions {
  /**
   * The number of symbols, 10 by default. For a sequential ID, the default and the minimum are 16.
   */
  length?: number;
  /**
   * Derives the ID from this text, which may be empty. The same input always returns the same ID.
   */
  input?: string;
  /** Starts the ID with the time, and makes each greater than the one before. */
  sequential?: boolean;
  /** `'base62'` by default. */
  alphabet?: CompactAlphabet;
}

const KEYS = ['length', 'input', 'sequential', 'alphabet'];
const DEFAULT_LENGTH = 10;
/** The number of symbols that 256 bits need in base 32. */
const MAX_HASH_LENGTH = 52;

let hash: ReturnType<typeof createHasher> | undefined;
const sequences: Partial<Record<CompactAlphabet, (size: number) => string>> = {};

function derive(input: string, length: number, { digits }: Style): string {
  hash ??= createHasher(() => new _SHA256());
  const sum = hash(checkWellFormed(input, 'input'), '');
  const codes = new Array<number>(Math.min(length, MAX_HASH_LENGTH));
  return fromCodes(writeNumber(codes, sum, toAlphabet(digits).codes)).padStart(length, digits[0]);
}

/** Returns no options for an event or a document, or for a row that `map` passes with its index. */
function readOptions(given: unknown, index: unknown): GenerateOptions {
  if (given?.constructor === Object && index === undefined) return checkOptions(given, KEYS);
  const isIgnored =
    typeof given === 'object' &&
    given !== null &&
    !looksLikeTime(given) &&
    (!isOptions(given, KEYS, 'generateId') ||
      (typeof index === 'number' && !KEYS.some((key) => key in given)));
  return isIgnored ? {} : checkOptions(given as GenerateOptions, KEYS);
}

/**
 * Returns a compact ID, which is random by default, derived from `input`, or `sequential`.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_ALPHABET`; `INVALID_OPTION`, also for `input` with
 *   `sequential`.
 * @example generateId({ input: 'user:42' }) // 'OHycdJy0xa'
 */
export function generateId(options?: GenerateOptions): string;
export function generateId(given?: GenerateOptions, index?: unknown): string {
  const options = given === undefined ? {} : readOptions(given, index);
  const { input, sequential = false, alphabet = 'base62' } = options;
  const style = styleOf(alphabet);
  if (checkBoolean(sequential, 'sequential')) {
    if (input !== undefined)
      throwInvalid('INVALID_OPTION', 'input', 'left out of a sequential ID', input);
    const { length = MIN_SEQUENTIAL_LENGTH } = options;
    checkInteger(length, 'length', MIN_SEQUENTIAL_LENGTH, MAX_SIZE, 'INVALID_SIZE');
    sequences[alphabet] ??= createSortable(style);
    return sequences[alphabet](length);
  }
  const { length = DEFAULT_LENGTH } = options;
  checkLength(length, 'length');
  return input === undefined ? randomString(length, style.digits) : derive(input, length, style);
}
