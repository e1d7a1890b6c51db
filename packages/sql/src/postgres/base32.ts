// Crockford's base 32 in SQL. It computes with integers, because each operation on text allocates
// memory.
import { CROCKFORD } from '@ids/core/format';
import { bitOr, bytesOf, hasOtherThan, raiseIf, range, shifted, uuidOf } from './function.js';

export const UPPER_CASE = CROCKFORD;
export const LOWER_CASE = /* @__PURE__ */ CROCKFORD.toLowerCase();

/**
 * Declares the lookup table `value_of`. The byte at a symbol's ASCII code is that symbol's value.
 */
export function valueTable(): string {
  const values = range(123).map((code) =>
    Math.max(0, LOWER_CASE.indexOf(String.fromCharCode(code).toLowerCase())),
  );
  const hex = values.map((value) => value.toString(16).padStart(2, '0')).join('');
  return `value_of CONSTANT bytea := E'\\\\x${hex}';`;
}

/** SQL condition: the bytes `id` are not a 128-bit number written as 26 of these symbols. */
export function isNotBase32(symbols: string): string {
  return `length(id) <> 26 OR id >= '8' OR ${hasOtherThan('id', symbols)}`;
}

export function isNotUlid(): string {
  return isNotBase32(UPPER_CASE + LOWER_CASE.slice(10));
}

/** The SQL that reads a function's argument `ulid` into the variable `id`, and validates it. */
export function ulidArgument(): { variables: string; check: string } {
  return {
    variables: `${valueTable()}\n  id bytea := ${bytesOf('ulid')};`,
    check: raiseIf(
      isNotUlid(),
      'ULID',
      '26 symbols of 0-9 and A-Z less I L O U, the first at most 7',
      'ulid',
    ),
  };
}

/**
 * An expression that decodes the symbols of `id` at these positions to a bigint. Bit 0 of the
 * result is bit `lowest` of the 128-bit ID.
 */
export function readSymbols(places: number[], lowest: number): string {
  return bitOr(
    places.map((at) =>
      shifted(`get_byte(value_of, get_byte(id, ${at}))::bigint`, 5 * (25 - at) - lowest),
    ),
  );
}

/**
 * An expression that decodes the validated `id` to a UUID. The symbol at position 13 has bits in
 * both 64-bit halves.
 */
export function readUuid(): string {
  return uuidOf(
    `int8send${readSymbols(range(14), 64)}\n    || int8send${readSymbols(range(13, 13), 0)}`,
  );
}

/** An expression for the five bits of `bytes` that end at bit offset `end`. */
export function fiveBits(bytes: string, end: number): string {
  const [first, last] = [Math.max(0, end - 5) >> 3, (end - 1) >> 3];
  const byte = (at: number): string => `get_byte(${bytes}, ${at})`;
  const window = first === last ? byte(last) : `((${byte(first)} << 8) | ${byte(last)})`;
  return `${shifted(window, end - 8 * (last + 1))} & 31`;
}

/**
 * An expression that encodes 26 values with the alphabet in the variable `symbols`. It packs eight
 * character codes into each bigint.
 */
export function encodeSymbols(values: string[]): string {
  const words = [0, 8, 16, 24].map((from) => {
    const codes = values
      .slice(from, from + 8)
      .map((value, i) => shifted(`get_byte(symbols, ${value})::bigint`, 56 - 8 * i));
    return `int8send${bitOr(codes)}`;
  });
  return `encode(substr(${words.join('\n    || ')}, 1, 26), 'escape')`;
}
