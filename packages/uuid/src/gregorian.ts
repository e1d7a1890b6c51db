// Versions 1 and 6 hold the same 60-bit count of 100 ns steps since 1582-10-15, in two orders.
import { type Bytes, bigIntToBytes, bytesToBigInt, encodeUuid, refuse } from '@ids/core/format';
import { stamp } from './bytes.js';
import { bytesOf, versionOf } from './codec.js';

export type Gregorian = 1 | 6;

/** 1582-10-15, and the last whole millisecond that 60 bits reach, in Unix milliseconds. */
export const FIRST_TIME = -12_219_292_800_000;
export const LAST_TIME = 103_072_857_660_683;
export const STEPS_PER_MS = 10_000;

export function toSteps(milliseconds: number, steps: number): bigint {
  return BigInt(milliseconds - FIRST_TIME) * 10_000n + BigInt(steps);
}

export function stepsToMilliseconds(steps: bigint): number {
  return Number(steps / 10_000n) + FIRST_TIME;
}

export function readSteps(bytes: Uint8Array, version: Gregorian): bigint {
  const word = bytesToBigInt(bytes.subarray(0, 8));
  const last = word & 0xfffn;
  if (version === 6) return ((word >> 16n) << 12n) | last;
  return (last << 48n) | (((word >> 16n) & 0xffffn) << 32n) | (word >> 32n);
}

/** Writes the time, the version and the variant in place. */
export function writeSteps(bytes: Uint8Array, steps: bigint, version: Gregorian): Uint8Array {
  const word =
    version === 6
      ? ((steps >> 12n) << 16n) | (steps & 0xfffn)
      : ((steps & 0xffff_ffffn) << 32n) | (((steps >> 32n) & 0xffffn) << 16n) | (steps >> 48n);
  bytes.set(bigIntToBytes(word, 8));
  return stamp(bytes, version);
}

function reorder(id: string | Uint8Array, from: Gregorian, to: Gregorian): string | Uint8Array {
  const bytes = new Uint8Array(bytesOf(id));
  if (versionOf(bytes) !== from)
    refuse('INVALID_ID', 'UUID', `of version ${from}`, encodeUuid(bytes));
  writeSteps(bytes, readSteps(bytes, from), to);
  return typeof id === 'string' ? encodeUuid(bytes) : bytes;
}

/** @throws {IdError} `INVALID_ID` unless `id` is of version 1. */
export function v1ToV6(id: string): string;
export function v1ToV6(id: Uint8Array): Bytes;
export function v1ToV6(id: string | Uint8Array): string | Uint8Array {
  return reorder(id, 1, 6);
}

/** @throws {IdError} `INVALID_ID` unless `id` is of version 6. */
export function v6ToV1(id: string): string;
export function v6ToV1(id: Uint8Array): Bytes;
export function v6ToV1(id: string | Uint8Array): string | Uint8Array {
  return reorder(id, 6, 1);
}
