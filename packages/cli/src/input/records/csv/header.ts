// Finds a CSV's header among the first lines, and with it the separator.

import { trim } from '@ids/inspect';
import { WrongCall } from '../../../failure.js';
import { shown } from '../../../output/escape.js';
import type { Entry } from '../../text/lines.js';
import { type Column, findColumn, fold, headerLines, MAX_TITLE_LINES } from '../columns.js';
import { parseRows, splitRow } from './rows.js';

export interface Header {
  line: number;
  delimiter: string;
  column: number;
  /** How many columns have a name. */
  width: number;
  /** How many cells it has, named or not. */
  length: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
/** For a table of one column, so that no cell is split. */
const NO_DELIMITER = '\x1f';

function cellsOf(line: string, delimiter: string, { quotes }: Column): string[] {
  const text = trim(line) === '' ? '' : line.replace(/^\ufeff/, '');
  const rows = quotes === false ? 'broken' : parseRows(text, delimiter, true);
  return typeof rows === 'string' ? splitRow(text, delimiter) : (rows[0] ?? []);
}

/** The line as a header, under the separator that gives it the most columns. */
function asHeader({ line, text }: Entry, wanted: Column): Header | undefined {
  const { name } = wanted;
  const [cells, delimiter] =
    [NO_DELIMITER, ...DELIMITERS]
      .map((each) => [cellsOf(text, each, wanted), each] as const)
      .filter(([cells]) => cells.some((cell) => fold(cell) === fold(name)))
      .sort(([a], [b]) => b.length - a.length)[0] ?? [];
  if (!cells) return undefined;
  return {
    line,
    delimiter,
    column: findColumn(cells, name, line) as number,
    width: cells.filter(Boolean).length,
    length: cells.length,
  };
}

function notFound(head: Entry[], wanted: Column): WrongCall {
  const { name } = wanted;
  const widthOf = ({ text }: Entry): number =>
    Math.max(...DELIMITERS.map((each) => cellsOf(text, each, wanted).filter(Boolean).length));
  const likeliest = head.reduce<Entry | undefined>(
    (best, entry) => (widthOf(entry) > (best ? widthOf(best) : 0) ? entry : best),
    undefined,
  );
  if (!likeliest) return new WrongCall(`no column is named ${name}: the input is empty`);
  const hint = /[^\0-\x7f]/.test(name)
    ? '. If the file is in a legacy code page, name it with --encoding'
    : '';
  return new WrongCall(
    `no column is named ${name}; line ${likeliest.line} looks like the header: ${shown(likeliest.text)}${hint}`,
  );
}

/**
 * The first line that names the column. A line with that name alone may be a title, so it counts
 * only if no wider header follows. Gives `undefined` while more lines could change the answer.
 */
export function findHeader(lines: Entry[], wanted: Column, isAtEnd: boolean): Header | undefined {
  const head = headerLines(lines.slice(0, MAX_TITLE_LINES + 1), wanted);
  let narrow: Header | undefined;
  for (const entry of head) {
    const header = asHeader(entry, wanted);
    if (header && header.width > 1) return header;
    narrow ??= header;
  }
  if (!isAtEnd && lines.length <= MAX_TITLE_LINES) return undefined;
  if (!narrow) throw notFound(head, wanted);
  return narrow;
}
