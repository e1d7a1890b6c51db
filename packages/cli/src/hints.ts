// Warnings for calls that would otherwise succeed, and mean something else.
import type { Time } from '@ids/core';
import { stderr } from './output/writer.js';
import { isDateAlone } from './values.js';

const TIME_FLAGS = ['from', 'to', 'time', 'epoch'];
/** A year; or a date with no separators, perhaps with its time of day. */
const RUN_TOGETHER =
  /^(?:19[7-9]\d|20\d\d)(?:(?:0[1-9]|1[0-2])(?:(?:0[1-9]|[12]\d|3[01])(?:\d{4}|\d{6})?)?)?$/;

function likelierMeaning(value: number, unit: string): string | undefined {
  if (RUN_TOGETHER.test(`${value}`)) return 'a date';
  if (unit === 'seconds') return undefined;
  if (value >= 1e8 && value < 1e10) return 'seconds';
  return value >= 1e14 ? 'microseconds or nanoseconds' : undefined;
}

export function warnOfTimes(flags: Record<string, unknown>, unit = 'milliseconds'): void {
  for (const flag of TIME_FLAGS) {
    const value = flags[flag];
    const meaning = typeof value === 'number' && likelierMeaning(value, unit);
    if (!meaning) continue;
    const read = new Date(value * (unit === 'seconds' ? 1000 : 1)).toJSON() ?? 'no date';
    stderr.line(
      `ids: warning: --${flag} ${value} looks like ${meaning}, but is read as Unix ${unit}: ${read}`,
    );
  }
  if (isDateAlone(flags.to as Time)) {
    const day = (flags.to as Date).toISOString().slice(0, 10);
    stderr.line(
      `ids: warning: --to ${day} ends at the start of that day; for all of it, write ${day}T23:59:59.999`,
    );
  }
}

/** What to add to an error, where an ID that starts with `-` has been taken for an option. */
export function hyphenHint(): string {
  const args = process.argv.slice(2);
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  // The longest options are lower case, or shorter than the shortest URL-safe ID.
  return options.some((word) => /^-[\w-]{15,}$/.test(word) && !/^--[a-z-]+$/.test(word))
    ? ' (put -- before an ID that starts with -)'
    : '';
}

const OUTSIDE_SPAN = /^(time|epoch) must be an integer from (-?\d+) to (\d+); got (-?\d+)$/;

/** An error's message, with dates for milliseconds where it refuses a time. */
export function withDates(message: string): string {
  const [, name, ...times] = OUTSIDE_SPAN.exec(message) ?? [];
  const [first, last, given] = times.map((ms) => new Date(Number(ms)).toJSON() ?? ms);
  return name ? `${name} must be from ${first} to ${last}; got ${given}` : message;
}
