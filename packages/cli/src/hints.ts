// Warnings and hints for commands that probably do not mean what the user intended.
import type { Time } from '@ids/core';
import { stderr } from './output/writer.js';
import { isDateOnly } from './values.js';

const TIME_FLAGS = ['from', 'to', 'time', 'epoch'];
/** Matches a year, or a date without separators and with an optional time of day. */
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
  if (isDateOnly(flags.to as Time)) {
    const day = (flags.to as Date).toISOString().slice(0, 10);
    stderr.line(
      `ids: warning: --to ${day} ends at the start of that day; for all of it, write ${day}T23:59:59.999`,
    );
  }
}

/**
 * Returns a hint to append to an error, if an ID that starts with `-` may have been parsed as an
 * option.
 */
export function hyphenHint(): string {
  const args = process.argv.slice(2);
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  // Real options are either all lower case, or shorter than the shortest URL-safe ID.
  return options.some((word) => /^-[\w-]{15,}$/.test(word) && !/^--[a-z-]+$/.test(word))
    ? ' (put -- before an ID that starts with -)'
    : '';
}

const OUTSIDE_SPAN = /^(time|epoch) must be an integer from (-?\d+) to (\d+); got (-?\d+)$/;

/** If the message is about a time that is out of range, replaces its milliseconds with dates. */
export function withDates(message: string): string {
  const [, name, ...times] = OUTSIDE_SPAN.exec(message) ?? [];
  const [first, last, given] = times.map((ms) => new Date(Number(ms)).toJSON() ?? ms);
  return name ? `${name} must be from ${first} to ${last}; got ${given}` : message;
}
