// What `inspect` shows a person.
import type { Match } from '../formats/format.js';
import { BOLD, DIM, PALETTE, paint, YELLOW } from './colour.js';

const LABEL_WIDTH = 11;

/** The ID, and under it a line for each field that marks the characters which hold it. */
function drawPicture({ text, parts }: NonNullable<Match['picture']>): string[] {
  const labels = [...new Set(parts.map(([label]) => label))];
  const labelAt = (at: number): string | undefined =>
    parts.find(([, start, end]) => at >= start && at < end)?.[0];
  const colourOf = (label: string): number => PALETTE[labels.indexOf(label) % PALETTE.length];
  let coloured = '';
  let drawn = 0;
  for (const [label, start, end] of parts) {
    coloured += text.slice(drawn, start) + paint(colourOf(label), text.slice(start, end));
    drawn = end;
  }
  const marks = labels.map((label) => {
    const line = [...text].map((_, at) => (labelAt(at) === label ? '^' : ' ')).join('');
    return paint(colourOf(label), `${line}  ${label}`);
  });
  return [coloured + text.slice(drawn), ...marks];
}

function rowsOf({ time, fields = {}, spellings = {}, note }: Match, id: string): string[] {
  const rows = Object.entries({ ...fields, ...spellings })
    .filter(([label, value]) => value !== id && label !== 'layout')
    .map(([label, value]) => [label, String(value)]);
  if (time !== undefined) {
    const warning = time > Date.now() + 1000 ? paint(YELLOW, '  (in the future)') : '';
    rows.unshift(['time', paint(BOLD, new Date(time).toISOString()) + warning]);
  }
  if (note) rows.push(['note', note]);
  return rows.map(([label, value]) => `${paint(DIM, label.padEnd(LABEL_WIDTH))}${value}`);
}

/** Every reading of an ID, likeliest first. Later ones leave out what an earlier one has shown. */
export function drawReadings(id: string, matches: Match[]): string {
  const isAlone = matches.length === 1;
  const verdict = isAlone
    ? 'One known format fits:'
    : `${matches.length} readings fit, and the ID does not say which is right. Likeliest first:`;
  const lines = [paint(BOLD, id), verdict];
  const seen = new Set<string>();
  for (const [i, match] of matches.entries()) {
    const spellings = Object.entries(match.spellings ?? {}).filter(([, text]) => !seen.has(text));
    for (const [, text] of spellings) seen.add(text);
    const rows = rowsOf({ ...match, spellings: Object.fromEntries(spellings) }, id);
    const picture =
      match.picture && (i === 0 || match.time !== undefined) ? drawPicture(match.picture) : [];
    const shape = JSON.stringify(match.picture);
    const body = seen.has(shape) ? rows : [...picture, ...rows];
    seen.add(shape);
    lines.push(
      '',
      paint(BOLD, `${isAlone ? '' : `${i + 1}. `}${match.title}`),
      ...body.map((line) => `   ${line}`),
    );
  }
  return lines.join('\n');
}
