// The lines of `ids inspect --json`. They are joined from strings here, because `JSON.stringify`
// and `toISOString` would take longer than reading the ID does.
import type { Reading } from '@ids/inspect';
import { toJson } from './escape.js';

const DAY_MS = 86_400_000;
/** Each cache is emptied at this size. */
const MAX_CACHED = 2 ** 14;
const TWO_DIGITS = Array.from({ length: 60 }, (_, i) => `${i}`.padStart(2, '0'));
const THREE_DIGITS = Array.from({ length: 1000 }, (_, i) => `${i}`.padStart(3, '0'));

function cached<Key>(compute: (key: Key) => string): (key: Key) => string {
  const results = new Map<Key, string>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size === MAX_CACHED) results.clear();
      // A joined string is a tree, which every write would walk again. Splitting it makes it flat.
      result = compute(key).split('').join('');
      results.set(key, result);
    }
    return result;
  };
}

const dateOf = cached((day: number) => new Date(day * DAY_MS).toISOString().slice(0, -13));
const startOf = cached((format: string) => `{"format":"${format}"`);
const keyOf = cached((name: string) => `,"${name}":`);
const firstFormOf = cached((name: string) => `,"spellings":{"${name}":"`);
const nextFormOf = cached((name: string) => `","${name}":"`);
const descriptionOf = cached((text: string) => `,"description":${toJson(text)}`);
const noteOf = cached((text: string) => `,"note":${toJson(text)}}`);

/** Returns what `toISOString` does. */
export function formatTime(time: number): string {
  const day = Math.floor(time / DAY_MS);
  const milliseconds = time - day * DAY_MS;
  const seconds = (milliseconds / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  return `${dateOf(day)}${TWO_DIGITS[(minutes / 60) | 0]}:${TWO_DIGITS[minutes % 60]}:${TWO_DIGITS[seconds % 60]}.${THREE_DIGITS[milliseconds % 1000]}Z`;
}

function quote(text: string): string {
  return /^[\w-]*$/.test(text) ? `"${text}"` : toJson(text);
}

function formatReading(reading: Reading): string {
  const { time, isPlausible, piece, fields, spellings, note } = reading;
  let json = startOf(reading.format);
  if (time !== undefined)
    json += `,"time":"${formatTime(time)}${isPlausible ? '","isPlausible":true' : '","isPlausible":false'}`;
  if (reading.isGuess) json += ',"isGuess":true';
  if (piece !== undefined) json += `,"piece":${quote(piece)}`;
  for (const name in fields) {
    const value = fields[name];
    json += keyOf(name) + (typeof value === 'number' ? value : quote(value));
  }
  json += descriptionOf(reading.description);
  if (spellings) {
    // A form is written by its encoder, and has no character that needs an escape.
    let isFirst = true;
    for (const name in spellings) {
      json += (isFirst ? firstFormOf(name) : nextFormOf(name)) + spellings[name];
      isFirst = false;
    }
    if (note === undefined) return `${json}"}}`;
    json += '"}';
  }
  return json + (note === undefined ? '}' : noteOf(note));
}

/** Returns `{ input, matches }` as one line of JSON. A match is a reading with its fields inline, and no picture. */
export function formatReadings(input: string, readings: Reading[]): string {
  let json = `{"input":${quote(input)},"matches":[${formatReading(readings[0])}`;
  for (let i = 1; i < readings.length; i++) json += `,${formatReading(readings[i])}`;
  return `${json}]}`;
}
