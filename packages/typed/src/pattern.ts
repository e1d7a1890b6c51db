// Sources of regular expressions that mean the same with the `u` flag and without it.
import { type Alphabet, MAX_SIZE } from '@ids/core/format';

export function escapeText(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function escapeInClass(code: number): string {
  const symbol = String.fromCharCode(code);
  if (code < 32 || code > 126) return `\\u${code.toString(16).padStart(4, '0')}`;
  return /[\\^[\]-]/.test(symbol) ? `\\${symbol}` : symbol;
}

function classOf(sorted: number[]): string {
  let text = '';
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (sorted[last + 1] === sorted[last] + 1) last++;
    text += escapeInClass(sorted[first]) + (last > first ? `-${escapeInClass(sorted[last])}` : '');
  }
  return `[${text}]`;
}

/** What `isTextOf` accepts for this alphabet and size. */
export function textPattern({ codes }: Alphabet, size?: number): string {
  const narrow = codes.filter((code) => code <= 0xffff).sort((a, b) => a - b);
  // Without the `u` flag, a class would take each half of a surrogate pair for a symbol.
  const wide = codes.filter((code) => code > 0xffff).map((code) => String.fromCodePoint(code));
  const symbol = wide.length > 0 ? `(?:${[classOf(narrow), ...wide].join('|')})` : classOf(narrow);
  return `${symbol}{${size ?? `1,${MAX_SIZE}`}}`;
}
