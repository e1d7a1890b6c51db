import { URL_SAFE } from '../alphabets/named.js';
import { host, type NodeBuffer } from '../host/globals.js';
import { pool, take } from './pool.js';
import { type RandomText, readyText } from './ready-text.js';

/** Six bits for each of `CHUNK_LENGTH` symbols. */
const CHUNK_BYTES = 378;

/** Encodes a chunk of the pool as base64url, without `Buffer`. */
function portableChunk(start: number): string {
  const codes: number[] = [];
  for (let bit = 0; bit < 8 * CHUNK_BYTES; bit += 6) {
    const at = start + (bit >> 3);
    codes.push(URL_SAFE.charCodeAt((((pool[at] << 8) | pool[at + 1]) >> (10 - (bit & 7))) & 63));
  }
  return String.fromCharCode(...codes);
}

/** Returns the pool as a `Buffer`, or false if that cannot encode base64url, as in many polyfills. */
function nativeEncoder(): NodeBuffer | false {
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

/** A source of secure random symbols from `alphabets.url`. */
export const urlText: RandomText = /* @__PURE__ */ readyText(urlChunk);
