// Matches the names of `--column` with a header, and explains why that failed.
import { type Header, positionsOf } from '@ids/inspect/tables';
import { WrongCall } from '../../failure.js';
import { shownNames } from '../../output/escape.js';
import { registerHeader } from '../../output/keys.js';
import { JSON_START } from '../json/start.js';
import { encodingHint } from '../text/decode.js';

/** `column` is an index into the requested names, and `position` is an index into a row's cells. */
export interface Column {
  column: number;
  position: number;
}

/** Returns the named columns in row order, without duplicates. The header must have every name. */
export function chooseColumns({ names, at }: Header, wanted: string[]): Column[] {
  const columns = wanted.map((name, column) => {
    const positions = positionsOf(names, name);
    if (positions.length === 1) return { column, position: positions[0] };
    const place = `line ${at + 1}: columns ${positions.map((i) => i + 1).join(' and ')}`;
    const hint = encodingHint(positions.map((i) => names[i]).join());
    throw new WrongCall(`${place} are both named ${name}${hint || ': rename one'}`);
  });
  return columns
    .filter(({ position }, i) => columns.findIndex((each) => each.position === position) === i)
    .sort((a, b) => a.position - b.position);
}

export function noSuchColumn(
  head: string[],
  guess: Header | undefined,
  wanted: string[],
): WrongCall {
  const json = head.findIndex((text, at) => JSON_START.test(`${text}\n${head[at + 1] ?? ''}`));
  if (json >= 0)
    return new WrongCall(
      `line ${json + 1} looks like the start of JSON, but the text above it is not JSON: remove that text`,
    );
  const { names = [], at = 0 } = guess ?? {};
  const missing = wanted.find((name) => positionsOf(names, name).length === 0) ?? wanted[0];
  const found = shownNames(names.filter(Boolean), registerHeader) || 'no names';
  return new WrongCall(
    `no column is named ${missing}; line ${at + 1} looks like the header, and has ${found}${encodingHint(names.join())}`,
  );
}
