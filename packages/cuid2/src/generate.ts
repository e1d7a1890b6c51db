import {
  checkFunction,
  checkInteger,
  checkLooseOptions,
  checkObject,
  checkRejectedRun,
  checkString,
  checkUnused,
  fromCodes,
  fromDigits,
  generation,
  lazyState,
  pool,
  readWord,
  take,
  throwInvalid,
  toUtf8,
} from '@ids/core/format';
import { DEFAULT_LENGTH, MAX_LENGTH, MIN_LENGTH } from './codec.js';
import { BASE36, hashDigits } from './hash.js';

/** The length of the IDs that `init` makes, and what goes into their hash. */
export interface Cuid2Options {
  /** Returns a number from 0 up to, but not including, 1. It replaces the secure source. */
  random?: () => number;
  /**
   * Returns the next count, which goes into the hash. By default, counting starts at a random
   * number.
   */
  counter?: () => number;
  /** 2 to 32; 24 by default. */
  length?: number;
  /** A string that distinguishes this host from others. It is random by default. */
  fingerprint?: string;
}

type Random = Cuid2Options['random'];

/** The counter starts below this, as in the original. */
const FIRST_COUNTS = 476_782_367;

function scaled(count: number, value: unknown): number {
  if (typeof value !== 'number' || !(value >= 0 && value < 1)) {
    throwInvalid('INVALID_OPTION', "random's result", 'a number from 0 to below 1', value);
  }
  return Math.floor(value * count);
}

/** Appends `count` random symbols, chosen uniformly from the last `base` digits of base 36. */
function pushRandom(codes: number[], count: number, base: number, random: Random): number[] {
  const end = codes.length + count;
  // Bytes of this value or more are rejected, since they would favour the first symbols.
  const limit = 256 - (256 % base);
  for (let passes = 0; codes.length < end; passes++) {
    checkRejectedRun(passes);
    const wanted = end - codes.length;
    const at = random ? 0 : take(wanted);
    for (let i = 0; i < wanted; i++) {
      if (random) codes.push(BASE36[36 - base + scaled(base, random())]);
      else if (pool[at + i] < limit) codes.push(BASE36[36 - base + (pool[at + i] % base)]);
    }
  }
  return codes;
}

/**
 * Appends the character codes of `value.toString(36)`. That method takes several times as long for
 * a large integer.
 */
function pushNumber(codes: number[], value: number): number[] {
  if (!Number.isSafeInteger(value) || value < 0) {
    codes.push(...toUtf8(value.toString(36)));
    return codes;
  }
  const quotient = Math.floor(value / 36);
  if (quotient > 0) pushNumber(codes, quotient);
  codes.push(BASE36[value - 36 * quotient]);
  return codes;
}

/**
 * Returns a hash of random symbols. A caller's `random` may be weak, so in that case the names of
 * the globals are hashed too, as in the original library.
 */
function drawFingerprint(random: Random): number[] {
  const names = random ? [...toUtf8(Object.keys(globalThis).join())] : [];
  return hashDigits(pushRandom(names, MAX_LENGTH, 36, random), MAX_LENGTH);
}

/**
 * Generators with the same `name` share a counter and a fingerprint, even across copies of the
 * core.
 */
function createGenerator(
  { random, counter, fingerprint }: Cuid2Options,
  length: number,
  name?: string,
): () => string {
  const getState = lazyState(() => ({ count: 0, fingerprint: [0], drawnIn: -1 }), name);
  return (unused?: unknown, index?: unknown) => {
    if (unused !== undefined) checkUnused(unused, index, 'for a length, write init({ length })()');
    const state = getState();
    if (state.drawnIn !== (random ? 0 : generation())) {
      if (!counter)
        state.count = scaled(
          FIRST_COUNTS,
          random ? random() : (readWord(pool, take(4)) >>> 0) / 2 ** 32,
        );
      state.fingerprint =
        fingerprint === undefined ? drawFingerprint(random) : [...toUtf8(fingerprint)];
      state.drawnIn = random ? 0 : generation();
    }
    const [letter] = pushRandom([], 1, 26, random);
    const input = pushNumber([], Date.now());
    const count = counter ? counter() : state.count;
    if (count == null) throwInvalid('INVALID_OPTION', "counter's result", 'a number', count);
    pushNumber(pushRandom(input, length, 36, random), count);
    for (const byte of state.fingerprint) input.push(byte);
    state.count++;
    const codes = hashDigits(input, length);
    codes[0] = letter;
    return fromCodes(codes);
  };
}

/**
 * Returns a generator with its own counter and fingerprint. Both are chosen when it makes its first
 * ID.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function init(options: Cuid2Options = {}): () => string {
  const {
    random,
    counter,
    fingerprint,
    length = DEFAULT_LENGTH,
  } = checkLooseOptions(
    checkObject(options),
    ['length', 'random', 'counter', 'fingerprint'],
    ['size'],
  );
  if (random !== undefined) checkFunction(random, 'random');
  if (counter !== undefined) checkFunction(counter, 'counter');
  // A number, such as a process ID or a port, is accepted as a fingerprint too.
  const host = typeof fingerprint === 'number' ? `${fingerprint}` : fingerprint;
  if (host !== undefined) checkString(host, 'fingerprint');
  const size = checkInteger(fromDigits(length), 'length', MIN_LENGTH, MAX_LENGTH, 'INVALID_SIZE');
  return createGenerator({ random, counter, fingerprint: host }, size);
}

/**
 * Returns a CUID2 of 24 symbols.
 *
 * @throws {IdError} `NO_SECURE_RANDOM`.
 * @example createId() // 'nnqvdqdf93xqagyd32dwere6'
 */
export const createId: () => string = /* @__PURE__ */ createGenerator({}, DEFAULT_LENGTH, 'cuid2');
