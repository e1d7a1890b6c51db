import { URL_SAFE } from '../alphabets/named.js';
import { host } from '../host/globals.js';
import { pool, take } from './pool.js';
import { type RandomText, readyText } from './ready-text.js';

/** Six bits for each of `CHUNK_LENGTH` symbols. */
const CHUNK_BYTES = 378;

/** Six bits at a time, from the top: base64url. */
function portableChunk(start: number): string {
  const codes: number[] = [];
  for (let bit = 0; bit < 8 * CHUNK_BYTES; bit += 6) {
    const at = start + (bit >> 3);
    codes.push(URL_SAFE.charCodeAt((((pool[at] << 8) | pool[at + 1]) >> (10 - (bit & 7))) & 63));
  }
  return String.fromCharCode(...codes);
}

/**
 * The pool as a Buffer, where Buffer really encodes base64url: polyfills often do not. The method
 * is the one behind `toString('base64url')`, which costs a fifth more.
 */
function nativeEncoder(): ReturnType<typeof host.Buffer.from> | false {
  try {
    const { from } = host.Buffer;
    return from([251, 255, 190]).base64urlSlice(0, 3) === '-_--' && from(pool.buffer);
  } catch {
    return false;
  }
}

let native: ReturnType<typeof nativeEncoder> | undefined;

function urlChunk(): string {
  const start = take(CHUNK_BYTES);
  native ??= nativeEncoder();
  return native ? native.base64urlSlice(start, start + CHUNK_BYTES) : portableChunk(start);
}

/** Secure random symbols of `alphabets.url`. */
export const urlText: RandomText = /* @__PURE__ */ readyText(urlChunk);
