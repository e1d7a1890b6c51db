// Makes an ObjectId from its fields: seconds (32) | process value (40) | counter (24)
import { type Formatter, HEX_CODES, startingWith } from '@ids/core/format';
import { toHex, writeSeconds } from './codec.js';

/**
 * @param bytes - Twelve bytes, of which the fifth to the ninth are the process value. The others may
 *   be overwritten.
 * @param count - Only its low 24 bits are used, so the counter wraps from 0xFFFFFF to 0.
 */
export type Encoder<Id> = (seconds: number, bytes: Uint8Array, count: number) => Id;

/** Writes the seconds and the counter into `bytes`, and returns them. */
export function fieldsToBytes(seconds: number, bytes: Uint8Array, count: number): Uint8Array {
  bytes[9] = count >> 16;
  bytes[10] = count >> 8;
  bytes[11] = count;
  return writeSeconds(bytes, seconds);
}

let lastSeconds = -1;
let lastHigh = 0;
let lastLow = 0;
let withHead: Formatter | undefined;

/**
 * Returns 24 hex digits. In a burst, runs of 256 IDs differ only in the last two, so the others are
 * formatted once.
 */
export function fieldsToHex(seconds: number, bytes: Uint8Array, count: number): string {
  // Together, these two have every bit of the process value, and the counter's first 16.
  const high = (bytes[4] << 24) | (bytes[5] << 16) | (bytes[6] << 8) | bytes[7];
  const low = (count & 0xff_ff00) | bytes[8];
  if (seconds === lastSeconds && high === lastHigh && low === lastLow) {
    withHead ??= startingWith(toHex(fieldsToBytes(seconds, bytes, count)).slice(0, -2));
    return withHead(HEX_CODES[(count >> 4) & 15], HEX_CODES[count & 15]);
  }
  lastSeconds = seconds;
  lastHigh = high;
  lastLow = low;
  withHead = undefined;
  return toHex(fieldsToBytes(seconds, bytes, count));
}
