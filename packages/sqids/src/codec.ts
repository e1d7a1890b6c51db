import { fromCodes, throwInvalid } from '@ids/core/format';
import type { Wheel } from './wheel.js';

/** The maximum length of an ID, for both encoding and decoding. */
export const MAX_LENGTH = 65_536;

const BIGINT_LIMIT = 0x1_0000_0000_0000_0000_0000_0000_0000_0000n;
/** How many code units are passed to one `fromCodes` call. */
const BLOCK = 4096;

export type Value = number | bigint;

/**
 * Converts the argument of `encode` to an array of numbers and bigints. It also accepts a typed
 * array, and strings of digits, which is how database drivers return a bigint.
 */
export function toValues(list: ArrayLike<Value | string>): readonly Value[] {
  if (Array.isArray(list) && !list.some((item) => typeof item === 'string')) return list;
  if (!Array.isArray(list) && !(ArrayBuffer.isView(list) && 'length' in list)) {
    throwInvalid('INVALID_OPTION', 'numbers', 'an array, such as [id]', list);
  }
  return Array.from(list as ArrayLike<Value | string>, (item) =>
    typeof item === 'string' && /^\d{1,39}$/.test(item) ? BigInt(item) : (item as Value),
  );
}

export function checkValue(value: unknown): void {
  const fits =
    typeof value === 'bigint'
      ? value >= 0n && value < BIGINT_LIMIT
      : Number.isSafeInteger(value) && (value as number) >= 0;
  if (!fits) {
    throwInvalid(
      'INVALID_OPTION',
      'each number',
      'a safe integer from 0, or a bigint below 2^128',
      value,
    );
  }
}

/**
 * Appends a number's digits to `out`. The digit symbols are `codes[1]` onwards. They are pushed
 * lowest first, and then reversed.
 */
function pushDigits(out: number[], value: Value, codes: readonly number[]): void {
  const base = codes.length - 1;
  const start = out.length;
  let big = value;
  while (big > Number.MAX_SAFE_INTEGER) {
    out.push(codes[1 + Number((big as bigint) % BigInt(base))]);
    big = (big as bigint) / BigInt(base);
  }
  let rest = Number(big);
  do {
    const quotient = Math.floor(rest / base);
    out.push(codes[1 + (rest - quotient * base)]);
    rest = quotient;
  } while (rest > 0);
  for (let low = start, high = out.length - 1; low < high; low++, high--) {
    const code = out[low];
    out[low] = out[high];
    out[high] = code;
  }
}

function toText(codes: number[]): string {
  if (codes.length <= BLOCK) return fromCodes(codes);
  let text = '';
  for (let at = 0; at < codes.length; at += BLOCK) text += fromCodes(codes.slice(at, at + BLOCK));
  return text;
}

/**
 * Builds one candidate ID: a prefix, the numbers with separators between them, and then padding.
 */
export function encodeValues(values: readonly Value[], first: Wheel, minLength: number): string {
  let wheel = first;
  // The first wheel is the alphabet reversed, so its last symbol is the prefix.
  const out = [wheel.codes[wheel.codes.length - 1]];
  for (let i = 0; i < values.length; i++) {
    if (i > 0) {
      out.push(wheel.codes[0]);
      wheel = wheel.next();
    }
    pushDigits(out, values[i], wheel.codes);
    if (out.length > MAX_LENGTH) {
      throwInvalid(
        'INVALID_SIZE',
        'numbers',
        `few enough for ${MAX_LENGTH} symbols`,
        values.length,
      );
    }
  }
  if (out.length < minLength) out.push(wheel.codes[0]);
  while (out.length < minLength) {
    wheel = wheel.next();
    const count = Math.min(minLength - out.length, wheel.codes.length);
    for (let i = 0; i < count; i++) out.push(wheel.codes[i]);
  }
  return toText(out);
}

/** Parses the digits from `start` to `end`. Returns `undefined` if the value is out of range. */
export type ValueReader<Result> = (
  id: string,
  start: number,
  end: number,
  wheel: Wheel,
) => Result | undefined;

export const readNumber: ValueReader<number> = (id, start, end, { codes, places }) => {
  const base = codes.length - 1;
  let value = 0;
  for (let i = start; i < end; i++) value = value * base + (places[id.charCodeAt(i)] - 1);
  // A value is rounded only above 2^53, and stays above it, so this check is exact.
  return value <= Number.MAX_SAFE_INTEGER ? value : undefined;
};

export const readBigInt: ValueReader<bigint> = (id, start, end, { codes, places }) => {
  const base = BigInt(codes.length - 1);
  let value = 0n;
  for (let i = start; i < end; i++) {
    value = value * base + BigInt(places[id.charCodeAt(i)] - 1);
    // Stopping here keeps the work linear.
    if (value >= BIGINT_LIMIT) return undefined;
  }
  return value;
};

/**
 * Decodes an ID whose symbols are all in the alphabet. Returns `[]` if any value is out of range.
 */
export function decodeValues<Result>(
  id: string,
  first: Wheel,
  read: ValueReader<Result>,
): Result[] {
  const values: Result[] = [];
  let wheel = first;
  for (let start = 1; start < id.length; ) {
    let end = start;
    while (end < id.length && id.charCodeAt(end) !== wheel.codes[0]) end++;
    // A separator with no digits before it starts the padding.
    if (end === start) break;
    const value = read(id, start, end, wheel);
    if (value === undefined) return [];
    values.push(value);
    start = end + 1;
    if (start < id.length) wheel = wheel.next();
  }
  return values;
}
