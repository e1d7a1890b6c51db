import { FOUND_FORMATS, findIds, inspect, trim } from '@ids/inspect';

export const MAX_LINES = 100_000;
/** How many lines with an ID are enough to tell a log from a list. */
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

/** Whether at least as many lines have an ID among other text as are an ID. Other lines are not counted. */
export function isLog(values: Line[]): boolean {
  let [logLines, idLines] = [0, 0];
  for (const { text } of values) {
    const hasId = findIds(text, { formats: FOUND_FORMATS }).length > 0;
    // A word with no spaces may be an ID that `findIds` cannot recognise, such as a Nano ID.
    const mayBeId = hasId || /^\S{10,}$/.test(text);
    if (mayBeId && inspect(text).length > 0) idLines++;
    else if (hasId) logLines++;
    if (logLines + idLines === SAMPLE) break;
  }
  return logLines > 0 && logLines >= idLines;
}
