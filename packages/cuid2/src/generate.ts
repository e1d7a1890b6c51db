import {
  checkFunction,
  checkInteger,
  checkOptions,
  checkRejectedRun,
  checkString,
  fromCodes,
  fromDigits,
  generation,
  heldState,
  pool,
  readWord,
  refuse,
  take,
  toUtf8,
} from '@ids/core/format';
import { DEFAULT_LENGTH, MAX_LENGTH, MIN_LENGTH } from './codec.js';
import { BASE36, hashDigits } from './hash.js';

/** The length of the IDs that `init` makes, and what goes into their hash. */
export interface Cuid2Options {
  /** Gives a number from 0 to below 1, in place of secure bytes. */
  random?: () => number;
  /** Gives the next count, which goes into the hash; from a random start by default. */
  counter?: () => number;
  /** 2 to 32; 24 by default. */
  length?: number;
  /** Tells this host from others; random by default. */
  fingerprint?: string;
}

type Random = Cuid2Options['random'];

/** The counter starts below this, as in the original. */
const FIRST_COUNTS = 476_782_367;

function scaled(count: number, value: unknown): number {
  if (typeof value !== 'number' || !(value >= 0 && value < 1)) {
    refuse('INVALID_OPTION', "random's result", 'a number from 0 to below 1', value);
  }
  return Math.floor(value * count);
}

/** Appends `count` uniform symbols from the last `base` of base 36. */
function pushRandom(codes: number[], count: number, base: number, random: Random): number[] {
  const end = codes.length + count;
  // Bytes from here up would favour the first symbols.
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

/** Appends what `toString(36)` gives, which takes several times as long for a large integer. */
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

/** A hash of random symbols. A caller's `random` may be weak, so it also gets the global names, as in the original. */
function drawFingerprint(random: Random): number[] {
  const names = random ? [...toUtf8(Object.keys(globalThis).join())] : [];
  return hashDigits(pushRandom(names, MAX_LENGTH, 36, random), MAX_LENGTH);
}

/** Generators of one `name` in the realm share a counter and a fingerprint. */
function createGenerator(
  { random, counter, fingerprint }: Cuid2Options,
  length: number,
  name?: string,
): () => string {
  const getState = heldState(() => ({ count: 0, fingerprint: [0], drawnIn: -1 }), name);
  return () => {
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
    if (count == null) refuse('INVALID_OPTION', "counter's result", 'a number', count);
    pushNumber(pushRandom(input, length, 36, random), count);
    for (const byte of state.fingerprint) input.push(byte);
    state.count++;
    const codes = hashDigits(input, length);
    codes[0] = letter;
    return fromCodes(codes);
  };
}

/**
 * A generator with a counter and a fingerprint of its own, which it draws at its first ID.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`.
 */
export function init(options: Cuid2Options = {}): () => string {
  const { random, counter, fingerprint, length = DEFAULT_LENGTH } = checkOptions(options);
  if (random !== undefined) checkFunction(random, 'random');
  if (counter !== undefined) checkFunction(counter, 'counter');
  // A process ID or a port serves as a fingerprint too.
  const host = typeof fingerprint === 'number' ? `${fingerprint}` : fingerprint;
  if (host !== undefined) checkString(host, 'fingerprint');
  const size = checkInteger(fromDigits(length), 'length', MIN_LENGTH, MAX_LENGTH, 'INVALID_SIZE');
  return createGenerator({ random, counter, fingerprint: host }, size);
}

/**
 * A CUID2 of 24 symbols.
 *
 * @throws {IdError} `NO_SECURE_RANDOM`.
 * @example createId() // 'nnqvdqdf93xqagyd32dwere6'
 */
export const createId: () => string = /* @__PURE__ */ createGenerator({}, DEFAULT_LENGTH, 'cuid2');
