// Depending on its options, a driver returns a value as a string, a number, a bigint or bytes. A
// missing value is an error, because reading it as 0 or false would look like a real answer.
import type { StoredSlot } from './contract.js';

export function unreadable(expected: string, value: unknown): Error {
  const got = String(value).slice(0, 80);
  return new Error(`the driver's reply must hold ${expected}; got ${got}: does it change results?`);
}

/**
 * The error for a client whose `query` result has a different shape from those of the supported
 * drivers.
 */
export function unsupported(supported: string): Error {
  return new Error(`this client is not supported: pass ${supported}`);
}

export function toText(value: unknown): string {
  if (value == null) throw unreadable('text', value);
  return String(value);
}

export function toNumber(value: unknown): number {
  if (!/^-?\d+$/.test(String(value))) throw unreadable('an integer', value);
  return Number(String(value));
}

export function toStoredSlot(slot: unknown, record: string, expired: unknown): StoredSlot {
  return { slot: toNumber(slot), record, expired: toNumber(expired) === 1 };
}
