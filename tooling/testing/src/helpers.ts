import { vi } from 'vitest';

/**
 * Returns the `code` of the `IdError` that a call throws, or else a description of what happened.
 */
export function codeOf(call: () => unknown): string {
  try {
    call();
  } catch (error) {
    const { name, code } = error as { name: string; code: string };
    return name === 'IdError' ? code : `not an IdError: ${String(error)}`;
  }
  return 'nothing thrown';
}

/** Values that no function may accept as an ID. */
export const NOT_IDS: readonly unknown[] = [
  undefined,
  null,
  true,
  Number.NaN,
  -1,
  {},
  [],
  Object.create(null),
  Symbol('id'),
  (): void => {},
  '\0',
  '\ud800',
  '*'.repeat(2_000_000),
];

/** Values that no function may accept as a size. */
export const BAD_SIZES: readonly unknown[] = [
  2.5,
  -1,
  2 ** 20 + 1,
  2 ** 31,
  2 ** 32 + 5,
  Number.NaN,
  Number.POSITIVE_INFINITY,
  '21',
  21n,
  null,
  [21],
  { valueOf: (): number => 21 },
  Object.create(null),
];

/** Values that no function may accept as a time. */
export const BAD_TIMES: readonly unknown[] = [
  -1,
  1.5,
  2 ** 53,
  Number.NaN,
  '1700000000000',
  null,
  1n,
  {},
  new Date(Number.NaN),
  new Date(-1),
];

/** Values that no function may accept as an alphabet. */
export const BAD_ALPHABETS: readonly unknown[] = [
  '',
  'a',
  'abca',
  String.fromCodePoint(...Array.from({ length: 257 }, (_, i) => 0x4e00 + i)),
  'ab\ud800',
  'abe\u0301',
  'ab\u200d',
  ['a', 'b'],
  null,
];

type Source = (size: number) => Uint8Array;

/** Returns a random source whose bytes all have this value. */
export function constantBytes(value: number): Source {
  return (size) => new Uint8Array(size).fill(value);
}

/** Returns a random source that counts from 0 to 255 repeatedly. */
export function countingBytes(): Source {
  let next = 0;
  return (size) => Uint8Array.from({ length: size }, () => next++ & 255);
}

/** Replaces `crypto.getRandomValues` with this source, until the test ends. */
export function stubRandomValues(source: Source): void {
  const getRandomValues = (values: ArrayBufferView): ArrayBufferView => {
    new Uint8Array(values.buffer).set(source(values.byteLength));
    return values;
  };
  vi.stubGlobal('crypto', { subtle: crypto?.subtle, getRandomValues });
}

/** Returns a clock that returns each reading in turn, and then repeats the last. */
export function clockOf(...readings: number[]): () => number {
  let next = 0;
  return () => readings[Math.min(next++, readings.length - 1)];
}

/** How often each item occurs. */
export function tally<Item>(items: Iterable<Item>): Map<Item, number> {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Whether items pass a chi-square test for `kinds` equally likely values, at p = 0.0001. */
export function looksUniform(items: Iterable<unknown>, kinds: number): boolean {
  const counts = [...tally(items).values()];
  const expected = counts.reduce((sum, count) => sum + count, 0) / kinds;
  const statistic = counts.reduce((sum, count) => sum + (count - expected) ** 2 / expected, 0);
  // The Wilson-Hilferty approximation of the critical value.
  const variance = 2 / (9 * (kinds - 1));
  const critical = (kinds - 1) * (1 - variance + 3.719 * Math.sqrt(variance)) ** 3;
  return counts.length === kinds && statistic < critical;
}

/** Whether each value is greater than the one before it. */
export function isIncreasing(values: readonly (string | bigint)[]): boolean {
  return values.every((value, i) => i === 0 || values[i - 1] < value);
}

/** The results of `count` calls. */
export function times<Result>(count: number, call: () => Result): Result[] {
  return Array.from({ length: count }, () => call());
}

/**
 * Returns variants of `id`: with each character replaced in turn, and with other lengths. Some are
 * still valid.
 */
export function nearMisses(id: string): string[] {
  // The Kelvin sign and the long s fold to ASCII letters; U+0130 has the low bits of `0`.
  const codes = [...Array(256).keys(), 0x212a, 0x17f, 0x130, 0xff10, 0xd800];
  const replaced = [...id].flatMap((_, at) =>
    codes.map((code) => id.slice(0, at) + String.fromCharCode(code) + id.slice(at + 1)),
  );
  return [...replaced, `${id}\n`, id.slice(1)];
}

/** Reads bytes as one big-endian number. */
export function numberOf(bytes: Uint8Array): bigint {
  return bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
}

/** Writes `value` in the base of `symbols`: all its digits, or else the lowest `length`. */
export function inBase(value: bigint | number, symbols: string, length?: number): string {
  const digits = [...symbols];
  const base = BigInt(digits.length);
  const written: string[] = [];
  for (
    let rest = BigInt(value);
    written.length < (length ?? 1) || (length === undefined && rest > 0n);
    rest /= base
  ) {
    written.push(digits[Number(rest % base)]);
  }
  return written.reverse().join('');
}
