// Sources of regular expressions that mean the same in RE2, PostgreSQL and JavaScript, with the `u`
// flag or without it. The three share no numeric escape but `\0`, so symbols stand for themselves.
import type { Alphabet } from '@ids/core/format';

/** The greatest count that PostgreSQL takes in braces. */
const MAX_COUNT = 255;
/** The greatest size that a pattern checks. An engine copies the class for each symbol. */
const MAX_COUNTED_SIZE = 1000;

/** A pattern for exactly this text. PostgreSQL's text cannot hold a NUL, so that is escaped too. */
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

/** Without the `u` flag, a class takes each half of a surrogate pair for a symbol. NUL has its own class. */
function fitsClass(code: number): boolean {
  return code > 0 && code <= 0xffff;
}

/** A pattern for `size` symbols of the alphabet; with no size, for one or more. */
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
