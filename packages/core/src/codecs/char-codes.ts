import { host } from '../host/globals.js';

/**
 * Returns the UTF-16 code units of `text`. Generators use the array as a template, and overwrite it
 * for each ID.
 */
export function toCodes(text: string): number[] {
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
  return codes;
}

/**
 * Makes a string from up to a few thousand UTF-16 code units. The string is flat, so it keeps no
 * other string alive and is fast to read.
 */
export function fromCodes(codes: ArrayLike<number>): string {
  return String.fromCharCode.apply(null, codes as number[]);
}

/** Makes a string from the code points of an alphabet's symbols, which may be above U+FFFF. */
export function fromSymbols(codes: number[], { isAscii }: { isAscii: boolean }): string {
  return isAscii ? fromCodes(codes) : String.fromCodePoint(...codes);
}

let decoder: { decode(bytes: Uint8Array): string } | undefined;

/**
 * Makes a string from a few hundred ASCII bytes. It uses `TextDecoder` if the runtime has one that
 * works.
 */
export function fromAscii(bytes: Uint8Array): string {
  try {
    decoder ??= new host.TextDecoder();
    const text = decoder.decode(bytes);
    if (text.length === bytes.length && text.charCodeAt(0) === bytes[0]) return text;
  } catch {
    // No usable TextDecoder.
  }
  return fromCodes(bytes);
}

/** Makes a flat string from character codes, as `String.fromCharCode` does. */
export type Formatter = (...codes: number[]) => string;

/**
 * Returns a formatter whose strings start with `head`. In every tier of the JIT, a bound argument
 * costs far less than one that is computed or read from an array.
 */
export function startingWith(head: string): Formatter {
  return String.fromCharCode.bind(null, ...toCodes(head));
}
