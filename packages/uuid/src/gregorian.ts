// Versions 1 and 6 contain the same 60-bit count of 100 ns steps since 1582-10-15, with its parts
// in different orders.
import { type Bytes, encodeUuid, readWord, throwInvalid } from '@ids/core/format';
import { write } from './bytes.js';
import { bytesOf, versionOf } from './codec.js';

export type Gregorian = 1 | 6;

/** 1582-10-15, and the last whole millisecond that 60 bits reach, in Unix milliseconds. */
export const FIRST_TIME = -12_219_292_800_000;
export const LAST_TIME = 103_072_857_660_683;
export const STEPS_PER_MS = 10_000;

const TWO_TO_28 = 0x1000_0000;
const TWO_TO_32 = 0x1_0000_0000;
/**
 * 2^28 ms is exactly 625 × 2^32 steps. Splitting a time at 2^28 ms keeps both parts exact in a
 * double.
 */
const HIGH_STEPS_PER_SPLIT = 625;

/** A reusable array for returning two words. Read it before the next call. */
const pair = /* @__PURE__ */ new Int32Array(2);

/**
 * Returns the first two words of a UUID, given the high 28 bits and the low 32 bits of its count.
 */
function arrange(high: number, low: number, version: Gregorian): Int32Array {
  pair[0] = version === 1 ? low : (high << 4) | (low >>> 28);
  pair[1] =
    version === 1
      ? (high << 16) | 0x1000 | (high >>> 16)
      : ((low >>> 12) << 16) | 0x6000 | (low & 0xfff);
  return pair;
}

/** Returns the high 28 bits and the low 32 bits of a UUID's count. */
function readCount(bytes: Uint8Array, version: Gregorian): Int32Array {
  const first = readWord(bytes, 0);
  const second = readWord(bytes, 4);
  pair[0] = version === 1 ? ((second & 0xfff) << 16) | (second >>> 16) : first >>> 4;
  pair[1] = version === 1 ? first : (first << 28) | ((second >>> 16) << 12) | (second & 0xfff);
  return pair;
}

/** Returns the first two words of the UUID for a time. The next call overwrites them. */
export function timeWords(time: number, step: number, version: Gregorian): Int32Array {
  const splits = Math.floor((time - FIRST_TIME) / TWO_TO_28);
  const rest = (time - FIRST_TIME - splits * TWO_TO_28) * STEPS_PER_MS + step;
  return arrange(splits * HIGH_STEPS_PER_SPLIT + Math.floor(rest / TWO_TO_32), rest | 0, version);
}

/** Returns the time of a version 1 or 6 UUID, in whole Unix milliseconds. */
export function readTime(bytes: Uint8Array, version: Gregorian): number {
  const count = readCount(bytes, version);
  const splits = Math.floor(count[0] / HIGH_STEPS_PER_SPLIT);
  const rest = (count[0] - splits * HIGH_STEPS_PER_SPLIT) * TWO_TO_32 + (count[1] >>> 0);
  return FIRST_TIME + splits * TWO_TO_28 + Math.floor(rest / STEPS_PER_MS);
}

function reorder(id: string | Uint8Array, from: Gregorian, to: Gregorian): string | Uint8Array {
  const bytes = bytesOf(id);
  if (versionOf(bytes) !== from) {
    throwInvalid('INVALID_ID', 'UUID', `of version ${from}`, encodeUuid(bytes));
  }
  const count = readCount(bytes, from);
  const words = arrange(count[0], count[1], to);
  const out = typeof id === 'string' ? undefined : new Uint8Array(16);
  return write(out, 0, words[0], words[1], readWord(bytes, 8), readWord(bytes, 12));
}

/**
 * Converts a version 1 UUID to the version 6 UUID that has the same time, clock sequence and node.
 *
 * @throws {IdError} `INVALID_ID` unless `id` is of version 1.
 */
export function v1ToV6(id: string): string;
export function v1ToV6(id: Uint8Array): Bytes;
export function v1ToV6(id: string | Uint8Array): string | Uint8Array {
  return reorder(id, 1, 6);
}

/**
 * Converts a version 6 UUID to the version 1 UUID that has the same time, clock sequence and node.
 *
 * @throws {IdError} `INVALID_ID` unless `id` is of version 6.
 */
export function v6ToV1(id: string): string;
export function v6ToV1(id: Uint8Array): Bytes;
export function v6ToV1(id: string | Uint8Array): string | Uint8Array {
  return reorder(id, 6, 1);
}
