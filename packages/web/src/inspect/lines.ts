import { FOUND_FORMATS, findIds, inspect, inspectColumn, trim } from '@ids/inspect';

export const MAX_LINES = 100_000;
/** How many lines are enough to tell a log from a list. */
const SAMPLE = 200;

export interface Line {
  number: number;
  text: string;
}

/** Splits text into lines, keeping blank lines and indentation. A final line break starts no new line. */
export function toLines(text: string): Line[] {
  return text
    .replace(/\r?\n$|\r$/, '')
    .split(/\r\n?|\n/)
    .map((line, i) => ({ number: i + 1, text: line }));
}

/** Returns the lines that are not blank, without their padding. */
export function toValues(lines: Line[]): Line[] {
  return lines.map(({ number, text }) => ({ number, text: trim(text) })).filter(({ text }) => text);
}

export function isTooMany(text: string): boolean {
  const starts = /[^\r\n]+/g;
  let count = 0;
  while (count <= MAX_LINES && starts.test(text)) count++;
  return count > MAX_LINES;
}

function hasId(text: string): boolean {
  return findIds(text, { formats: FOUND_FORMATS }).length > 0;
}

/** Whether the text is an ID, or a link or a name that contains one. A sentence about an ID is not. */
export function isOneId(text: string): boolean {
  const [reading] = inspect(text);
  if (reading?.piece === undefined) return reading !== undefined;
  // The label of a link may have spaces.
  return !/\s/.test(trim(text).replace(/^<.*>\.?$|^\[.*\]\(/, ''));
}

/** Whether the values have one shape. It reads values from all over the list. */
export function isColumn(values: Line[]): boolean {
  const step = Math.max(1, values.length / SAMPLE);
  const sample = Array.from(
    { length: Math.min(values.length, SAMPLE) },
    (_, i) => values[Math.floor(i * step)].text,
  );
  const { format, description } = inspectColumn(sample);
  // Lines of one length that have IDs inside them, such as JSON records, are not random text.
  return (
    format !== undefined ||
    (description !== undefined && sample.filter(hasId).length < sample.length / 2)
  );
}

/** Whether there are IDs to mark in the lines, and the lines are not one ID or one column. */
export function isLog(values: Line[]): boolean {
  if (values.length === 1 ? isOneId(values[0].text) : isColumn(values)) return false;
  return values.some(({ text }) => hasId(text));
}
