// A driver may be set to give a value as text, as a number, as a bigint or as bytes. A value that is
// missing is an error: read as 0 or as false, it would pass for a finding.
import type { StoredSlot } from './contract.js';

export function unreadable(expected: string, value: unknown): Error {
  const got = String(value).slice(0, 80);
  return new Error(`the driver's reply must hold ${expected}; got ${got}: does it change results?`);
}

/** For a client whose `query` gives something other than the supported drivers do. */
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
