// Crockford's base 32 in SQL. It works on integers: each operation on text would allocate.
import { CROCKFORD } from '@ids/core/format';
import { bitOr, bytesOf, hasOtherThan, raiseIf, range, shifted, uuidOf } from './function.js';

export const UPPER_CASE = CROCKFORD;
export const LOWER_CASE = /* @__PURE__ */ CROCKFORD.toLowerCase();

/** Declares `value_of`, whose byte at a symbol's ASCII code is its value. */
export function valueTable(): string {
  const values = range(123).map((code) =>
    Math.max(0, LOWER_CASE.indexOf(String.fromCharCode(code).toLowerCase())),
  );
  const hex = values.map((value) => value.toString(16).padStart(2, '0')).join('');
  return `value_of CONSTANT bytea := E'\\\\x${hex}';`;
}

/** A test that the bytes `id` are not 26 of these symbols that spell 128 bits. */
export function isNotBase32(symbols: string): string {
  return `length(id) <> 26 OR id >= '8' OR ${hasOtherThan('id', symbols)}`;
}

export function isNotUlid(): string {
  return isNotBase32(UPPER_CASE + LOWER_CASE.slice(10));
}

/** The variables and the check of a function whose argument `ulid` is read into `id`. */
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

/** The symbols of `id` at these places as a bigint, whose bit 0 is bit `lowest` of the 128. */
export function readSymbols(places: number[], lowest: number): string {
  return bitOr(
    places.map((at) =>
      shifted(`get_byte(value_of, get_byte(id, ${at}))::bigint`, 5 * (25 - at) - lowest),
    ),
  );
}

/** The UUID that the checked symbols of `id` spell. The symbol at 13 is in both halves. */
export function readUuid(): string {
  return uuidOf(
    `int8send${readSymbols(range(14), 64)}\n    || int8send${readSymbols(range(13, 13), 0)}`,
  );
}

/** The five bits of `bytes` that end `end` bits from its start. */
export function fiveBits(bytes: string, end: number): string {
  const [first, last] = [Math.max(0, end - 5) >> 3, (end - 1) >> 3];
  const byte = (at: number): string => `get_byte(${bytes}, ${at})`;
  const window = first === last ? byte(last) : `((${byte(first)} << 8) | ${byte(last)})`;
  return `${shifted(window, end - 8 * (last + 1))} & 31`;
}

/** 26 values as text, from the variable `symbols`. Their codes are packed eight to a bigint. */
export function encodeSymbols(values: string[]): string {
  const words = [0, 8, 16, 24].map((from) => {
    const codes = values
      .slice(from, from + 8)
      .map((value, i) => shifted(`get_byte(symbols, ${value})::bigint`, 56 - 8 * i));
    return `int8send${bitOr(codes)}`;
  });
  return `encode(substr(${words.join('\n    || ')}, 1, 26), 'escape')`;
}
