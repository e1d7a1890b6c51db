// Builds regular expressions that mean the same in RE2, PostgreSQL and JavaScript, with or without
// the `u` flag. `\0` is the only numeric escape that all three support, so other symbols are
// written literally.
import type { Alphabet } from '@ids/core/format';

/** The largest count that PostgreSQL accepts in braces. */
const MAX_COUNT = 255;
/**
 * Above this size, a pattern does not check the length, because engines copy the class for each
 * symbol.
 */
const MAX_COUNTED_SIZE = 1000;

/**
 * Escapes text for use in a pattern. PostgreSQL's text cannot contain a NUL, so that is escaped
 * too.
 */
export function escapeText(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\0/g, '[\\0]');
}

function escapeInClass(code: number): string {
  return String.fromCharCode(code).replace(/[\\^[\]-]/, '\\$&');
}

function classOf(sorted: number[]): string {
  let text = '';
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (sorted[last + 1] === sorted[last] + 1) last++;
    text += escapeInClass(sorted[first]) + (last > first ? `-${escapeInClass(sorted[last])}` : '');
  }
  return text && `[${text}]`;
}

/**
 * Returns whether a symbol can go in a character class. Without the `u` flag, a class treats the
 * halves of a surrogate pair as two symbols. NUL is escaped separately.
 */
function fitsClass(code: number): boolean {
  return code > 0 && code <= 0xffff;
}

/** Returns a pattern for `size` symbols of the alphabet, or without `size`, for one or more. */
export function textPattern({ codes }: Alphabet, size = Number.POSITIVE_INFINITY): string {
  const inClass = classOf(codes.filter(fitsClass).sort((a, b) => a - b));
  const others = codes
    .filter((code) => !fitsClass(code))
    .map((code) => escapeText(String.fromCodePoint(code)));
  const symbol =
    others.length > 0 ? `(?:${[inClass, ...others].filter(Boolean).join('|')})` : inClass;
  if (size > MAX_COUNTED_SIZE) return `${symbol}+`;
  let fullRuns = '';
  for (; size > MAX_COUNT; size -= MAX_COUNT) fullRuns += `${symbol}{${MAX_COUNT}}`;
  return `${fullRuns}${symbol}{${size}}`;
}
