import type { Alphabet } from '../alphabets/check.js';
import { toOutputAlphabet } from '../alphabets/mistakes.js';
import { URL_SAFE } from '../alphabets/named.js';
import { checkSize } from '../arguments/checks.js';
import { fromAscii } from '../codecs/char-codes.js';
import { realm } from '../host/realm.js';
import { pool, take } from './pool.js';
import { CHUNK_LENGTH, type RandomText, readyText } from './ready-text.js';
import { checkRejectedRun, sampleText } from './sampler.js';
import { urlText } from './url-text.js';

/** Views bytes as 32-bit words. A `DataView` would take three times as long on Node 24. */
function wordsOf(bytes: Uint8Array): Int32Array {
  return new Int32Array(bytes.buffer);
}

/** A quarter of `CHUNK_LENGTH`. */
const CHUNK_WORDS = 126;
const chunk = /* @__PURE__ */ new Uint8Array(CHUNK_LENGTH);
const chunkWords = /* @__PURE__ */ wordsOf(chunk);
const poolWords = /* @__PURE__ */ wordsOf(pool);

/** Returns a table of every pair of symbols, with the two character codes packed into 16 bits. */
function pairTable({ codes }: Alphabet): Uint16Array {
  const pairs = new Uint16Array(codes.length ** 2);
  let at = 0;
  for (const first of codes) {
    for (const second of codes) pairs[at++] = first | (second << 8);
  }
  return pairs;
}

/**
 * Returns a chunk of random text. Each 16 random bits select one pair of symbols, by Lemire's
 * method: the high half of bits × number of pairs is the index, which needs no division. Values are
 * rejected by their low half, so that every pair is equally likely.
 */
function pairChunk(pairs: Uint16Array): string {
  const from = poolWords;
  const to = chunkWords;
  const count = pairs.length | 0;
  const limit = (65_536 - (65_536 % count)) | 0;
  let filled = 0;
  let rejectedRun = 0;
  while (filled < CHUNK_WORDS) {
    const wanted = CHUNK_WORDS - filled;
    // Three extra bytes are taken so that the start can be aligned to a multiple of four.
    const start = (take(4 * wanted + 3) + 3) >> 2;
    for (let i = start, end = start + wanted; i < end; i++) {
      const bits = from[i];
      const first = Math.imul(bits & 0xffff, count);
      const second = Math.imul(bits >>> 16, count);
      if ((first & 0xffff) < limit && (second & 0xffff) < limit) {
        to[filled++] = pairs[first >> 16] | (pairs[second >> 16] << 16);
      }
    }
    rejectedRun = filled + wanted === CHUNK_WORDS ? rejectedRun + wanted : 0;
    checkRejectedRun(rejectedRun);
  }
  return fromAscii(chunk);
}

/** How many symbols are sampled one by one before it is worth building the table of pairs. */
const WARM_UP = 256;

class AlphabetText implements RandomText {
  readonly #alphabet: Alphabet;
  #sampled = 0;
  // These are read for each ID. Node 20 reads `#private` fields more slowly.
  private ready: RandomText | undefined;
  private warmedFor: object | undefined;

  constructor(alphabet: Alphabet) {
    this.#alphabet = alphabet;
  }

  take(size: number): string {
    const { ready } = this;
    return ready && this.warmedFor === realm.states ? ready.take(size) : this.sample(size);
  }

  private sample(size: number): string {
    const text = sampleText(this.#alphabet, size);
    // The two methods use random bytes differently. So the warm-up restarts after `resetState`, and
    // a seed always produces the same IDs.
    if (this.warmedFor !== realm.states) {
      this.warmedFor = realm.states;
      this.#sampled = 0;
      this.ready = undefined;
    }
    this.#sampled += size;
    // Chunks are decoded as ASCII, so other alphabets are always sampled one by one.
    if (this.#sampled >= WARM_UP && this.#alphabet.isAscii) {
      const pairs = pairTable(this.#alphabet);
      this.ready = readyText(() => pairChunk(pairs));
    }
    return text;
  }
}

const MAX_CACHED = 64;
const texts = /* @__PURE__ */ new Map<string, RandomText>();

/**
 * Returns the source of random text for an alphabet. It is cached, so creating a generator for each
 * ID costs little.
 *
 * @throws {IdError} `INVALID_ALPHABET`, also for a name or a range.
 */
export function randomTextOf(letters: string): RandomText {
  if (letters === URL_SAFE) return urlText;
  let text = texts.get(letters);
  if (!text) {
    text = new AlphabetText(toOutputAlphabet(letters));
    if (texts.size === MAX_CACHED) texts.clear();
    texts.set(letters, text);
  }
  return text;
}

/**
 * Returns a secure random string, in which every symbol of `alphabet` is equally likely.
 *
 * @param size - The length, in code points.
 * @throws {IdError} `INVALID_SIZE`, `INVALID_ALPHABET`, `NO_SECURE_RANDOM`.
 */
export function randomString(size: number, alphabet: string = URL_SAFE): string {
  return randomTextOf(alphabet).take(checkSize(size));
}
