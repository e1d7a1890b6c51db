// The human-readable output of `ids inspect`.
import type { Picture, Reading } from '@ids/inspect';
import { BOLD, DIM, PALETTE, paint, YELLOW } from './colour.js';
import { escapeControls } from './escape.js';

const LABEL_WIDTH = 11;

/** Draws the ID, and below it one line for each field, which marks that field's characters. */
function drawPicture({ text, parts }: Picture): string[] {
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

function rowsOf(
  { time, isPlausible, fields = {}, spellings = {}, note }: Reading,
  id: string,
): string[] {
  const rows = Object.entries({ ...fields, ...spellings })
    .filter(([label, value]) => value !== id && label !== 'layout')
    .map(([label, value]) => [label, String(value)]);
  if (time !== undefined) rows.unshift(['time', paint(BOLD, new Date(time).toISOString())]);
  if (note) rows.push(['note', isPlausible === false ? paint(YELLOW, note) : note]);
  return rows.map(([label, value]) => `${paint(DIM, `${label} `.padEnd(LABEL_WIDTH))}${value}`);
}

/**
 * Draws a Snowflake's other layouts: a table of those with a plausible time, and the names of the
 * rest.
 */
function drawLayouts(others: Reading[]): string[] {
  const line = (...cells: unknown[]): string =>
    cells.map((cell, i) => `${cell}`.padEnd([13, 26, 9, 0][i])).join('');
  const rows = others
    .filter(({ isPlausible }) => isPlausible)
    .map(({ time, fields }) =>
      line(
        fields?.layout,
        new Date(time as number).toISOString(),
        fields?.machineId ?? '',
        fields?.sequence ?? '',
      ),
    );
  const names = others
    .filter(({ isPlausible }) => !isPlausible)
    .map(({ fields }) => fields?.layout);
  return [
    ...(rows.length > 0
      ? ['', paint(DIM, line('or, in', 'time', 'machine', 'sequence')), ...rows]
      : []),
    ...(names.length > 0
      ? ['', paint(DIM, `Its time is implausible in ${names.join(', ')}.`)]
      : []),
  ];
}

function verdictOf(matches: Reading[]): string {
  const { length } = matches;
  if (matches.every(({ isGuess }) => isGuess))
    return `The text does not show its format. ${length === 1 ? 'One guess:' : `${length} guesses, likeliest first:`}`;
  return length === 1
    ? 'One known format fits:'
    : `${length} readings fit, and the ID does not say which is right. Likeliest first:`;
}

function drawTitle(text: string): string {
  return paint(BOLD, process.stdout.isTTY ? escapeControls(text) : text);
}

/** Draws every reading of an ID, likeliest first. Later readings omit what an earlier one has shown. */
function drawId(id: string, matches: Reading[]): string {
  const isAlone = matches.length === 1;
  const hasFact = matches.some(({ isGuess }) => !isGuess);
  const lines = [drawTitle(id), verdictOf(matches)];
  const seen = new Set<string>();
  const [firstLayout, ...otherLayouts] = matches.filter(({ format }) => format === 'snowflake');
  for (const [i, match] of matches.filter((each) => !otherLayouts.includes(each)).entries()) {
    const spellings = Object.entries(match.spellings ?? {}).filter(([, text]) => !seen.has(text));
    for (const [, text] of spellings) seen.add(text);
    const rows = rowsOf({ ...match, spellings: Object.fromEntries(spellings) }, id);
    const picture =
      match.picture && (i === 0 || match.time !== undefined) ? drawPicture(match.picture) : [];
    const shape = JSON.stringify(match.picture);
    const body = seen.has(shape) ? rows : [...picture, ...rows];
    if (match === firstLayout) body.push(...drawLayouts(otherLayouts));
    seen.add(shape);
    lines.push(
      '',
      paint(
        BOLD,
        `${isAlone ? '' : `${i + 1}. `}${match.description}${hasFact && match.isGuess ? ' (a guess)' : ''}`,
      ),
      ...body.map((line) => line && `   ${line}`),
    );
  }
  return lines.join('\n');
}

/** Draws the readings of an ID, or those of each piece of a URL. */
export function drawReadings(text: string, matches: Reading[]): string {
  if (matches[0].piece === undefined) return drawId(text, matches);
  const pieces = new Map<string, Reading[]>();
  for (const match of matches) {
    const piece = match.piece as string;
    pieces.set(piece, [...(pieces.get(piece) ?? []), match]);
  }
  const count =
    pieces.size === 1
      ? 'One piece may be an ID:'
      : `${pieces.size} pieces may be IDs. Best evidence first:`;
  return [
    `${drawTitle(text)}\n${count}`,
    ...[...pieces].map(([piece, own]) => drawId(piece, own)),
  ].join('\n\n');
}
