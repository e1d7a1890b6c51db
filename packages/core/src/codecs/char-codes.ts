import { host } from '../host/globals.js';

/** The UTF-16 code units of `text`, as a template that a generator overwrites for each ID. */
export function toCodes(text: string): number[] {
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) codes.push(text.charCodeAt(i));
  return codes;
}

/**
 * A string from a few thousand UTF-16 code units at most. It is made in one piece, so it shares
 * memory with no other string and costs its reader no flattening.
 */
export function fromCodes(codes: ArrayLike<number>): string {
  return String.fromCharCode.apply(null, codes as number[]);
}

/** As `fromCodes`, for the code points of an alphabet's symbols. */
export function fromSymbols(codes: number[], { isAscii }: { isAscii: boolean }): string {
  return isAscii ? fromCodes(codes) : String.fromCodePoint(...codes);
}

let decoder: { decode(bytes: Uint8Array): string } | undefined;

/** A string from a few hundred ASCII bytes: natively where that works, with the same result. */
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
