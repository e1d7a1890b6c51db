// Parsers for option values.
import type { Time } from '@ids/core';
import { InvalidArgumentError } from 'commander';

/** Parses a number such as `1000000`, `1_000_000` or `1e6`. */
export function toAmount(text: string): number {
  if (!/^\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text)) {
    throw new InvalidArgumentError('Expected a number, 0 or more.');
  }
  return Number(text.replaceAll('_', ''));
}

export function toCount(text: string): number {
  const count = /^\d/.test(text) ? toAmount(text) : Number.NaN;
  if (!Number.isSafeInteger(count))
    throw new InvalidArgumentError('Expected a whole number, 0 or more.');
  return count;
}

/** Parses the length of an ID. With 0, as from an empty variable, every ID would be the same. */
export function toLength(text: string): number {
  const length = /^\d/.test(text) ? toAmount(text) : 0;
  if (!Number.isSafeInteger(length) || length === 0)
    throw new InvalidArgumentError('Expected a whole number, 1 or more.');
  return length;
}

const ISO_TIME =
  /^((?:\+\d\d)?\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** The formats that `ISO_TIME` accepts, for help texts. */
export const TIME_FORMS = '2024-05-01 or 2024-05-01T12:00:00 (UTC unless it has a zone)';

const dateOnlyTimes = new WeakSet<Date>();

/** Whether `toTime` parsed this time from a date without a time of day. */
export function isDateOnly(time: Time | undefined): boolean {
  return dateOnlyTimes.has(time as Date);
}

/**
 * Parses an ISO 8601 time (UTC unless it has a zone), `now`, or a number in the format's own unit.
 */
export function toTime(text: string): Time {
  if (/^\d+$/.test(text)) return Number(text);
  if (text === 'now') return new Date();
  const [, day, minute = '00:00', second = ':00', zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const offset = /z/i.test(zone) ? 'Z' : zone.replace(':', '').padEnd(5, '0').replace(/..$/, ':$&');
  const time = new Date(`${day}T${minute}${second}${offset}`);
  // `Date` rolls 30 February over into March, so check that the day is unchanged.
  if (!day || Number.isNaN(time.getTime()) || !new Date(day).toISOString().startsWith(day)) {
    throw new InvalidArgumentError('Expected a time such as 2024-05-01T12:00:00Z, or a Unix time.');
  }
  if (text === day) dateOnlyTimes.add(time);
  return time;
}
