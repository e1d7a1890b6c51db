// Rejects a time that probably does not mean what the user intended.
import type { Time } from '@ids/core';
import { WrongCall } from './failure.js';
import { isDateOnly } from './values.js';

const TIME_FLAGS = ['from', 'to', 'time', 'epoch'];
/** Matches a year, or a date without separators and with an optional time of day. */
const RUN_TOGETHER =
  /^(19[7-9]\d|20\d\d)(?:(0[1-9]|1[0-2])(?:(0[1-9]|[12]\d|3[01])(?:(\d\d)(\d\d)(\d\d)?)?)?)?$/;
/** A format that counts seconds still reads a number from here up as milliseconds. */
const LEAST_MILLISECONDS = 1e10;

/** Returns what the number looks like, and that time in Unix milliseconds, if it is not in `unit`. */
function likelierMeaning(value: number, unit: string): [string, number] | undefined {
  const [, year, month = 1, day = 1, hour = 0, minute = 0, second = 0] =
    RUN_TOGETHER.exec(`${value}`) ?? [];
  if (year) return ['a date', Date.UTC(+year, +month - 1, +day, +hour, +minute, +second)];
  if (value >= 1e17) return ['nanoseconds', Math.floor(value / 1e6)];
  if (value >= 1e14) return ['microseconds', Math.floor(value / 1e3)];
  const isSeconds = unit !== 'seconds' && value >= 1e8 && value < LEAST_MILLISECONDS;
  return isSeconds ? ['seconds', value * 1000] : undefined;
}

/** @throws {WrongCall} With the two ways to write the time, each of which is accepted. */
export function checkTimes(flags: Record<string, unknown>, formatUnit = 'milliseconds'): void {
  for (const flag of TIME_FLAGS) {
    const value = flags[flag];
    if (typeof value !== 'number') continue;
    const unit = value < LEAST_MILLISECONDS ? formatUnit : 'milliseconds';
    const [meaning, time] = likelierMeaning(value, unit) ?? [];
    if (time === undefined) continue;
    const meant = new Date(time).toJSON();
    // So large a number is out of range in any unit, which the format reports.
    if (!meant) continue;
    const literal = new Date(value * (unit === 'seconds' ? 1000 : 1)).toJSON();
    const other = literal ? `, or --${flag} ${literal} if you do mean ${unit}` : '';
    throw new WrongCall(
      `--${flag} ${value} looks like ${meaning}, but a number is Unix ${unit}: write --${flag} ${meant}${other}`,
    );
  }
  if (isDateOnly(flags.to as Time)) {
    const [day] = (flags.to as Date).toISOString().split('T');
    throw new WrongCall(
      `--to ${day} needs a time: write --to ${day}T23:59:59.999 to include that day, or --to ${day}T00:00:00 to end at its start`,
    );
  }
}
