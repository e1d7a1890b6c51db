// Detects whether the text is JSON, a framed table, a CSV or a list, and converts it to entries.

import { trim } from '@ids/inspect';
import {
  type ColumnRequest,
  findFramedTables,
  HEAD_LINES,
  type Header,
  hasNames,
  LONE_HEADER,
  mayStartTable,
} from '@ids/inspect/tables';
import { WrongCall } from '../../failure.js';
import { shownNames } from '../../output/escape.js';
import type { Batch } from '../entry.js';
import { startsJson } from '../json/start.js';
import { peek } from '../peek.js';
import { MAX_LINE_LENGTH, splitLines } from '../text/lines.js';
import { chooseColumns, noSuchColumn } from './choose.js';
import { readFramed } from './framed.js';

export interface Input {
  batches: AsyncIterable<Batch> | Batch[];
  /** Whether each entry is a whole line, which may be a header or a row count. */
  isList?: boolean;
  /** Whether it is a CSV or TSV. A list under a header is a CSV of one column. */
  isCsv?: boolean;
}

const MAX_UNDECIDED = 65_536;
const MAX_HEAD_LENGTH = 16 * MAX_LINE_LENGTH;

const countNames = ({ names }: Header): number => names.filter(Boolean).length;

function textsOf(batches: Batch[]): string[] {
  const lines = batches.flatMap(({ entries }) => entries.slice(0, HEAD_LINES));
  return lines.slice(0, HEAD_LINES).map(({ text }) => text);
}

/** @param isAlwaysList - Set this if an ID may look like JSON or a table, because of its alphabet. */
export async function openEntries(
  decoded: AsyncIterable<string>,
  request: ColumnRequest | undefined,
  isAlwaysList: boolean,
  warn: (message: string) => void,
): Promise<Input> {
  if (isAlwaysList && !request) return { batches: splitLines(decoded), isList: true };

  const [pieces, text] = await peek(decoded, (head) => {
    const start = head.join('');
    return startsJson(start) === undefined && start.length < MAX_UNDECIDED;
  });
  if (startsJson(pieces.join('')))
    return { batches: (await import('../json/read.js')).readJson(text, request?.names) };

  const [first, lines] = await peek(splitLines(text), (read) => {
    const texts = textsOf(read);
    const isFull = texts.length === HEAD_LINES || (read.at(-1)?.settled ?? 0) > MAX_HEAD_LENGTH;
    return !isFull && (request !== undefined || mayStartTable(texts));
  });
  const head = textsOf(first);
  const tables = findFramedTables(head, request);
  const table = tables.find((each) => !request || hasNames(each, request));
  if (tables[0]?.isUnnamed && (request ? !table : tables[0].names.length > 1))
    throw new WrongCall(
      `the table has no header: choose its column by number, as in --column 'Column 1'`,
    );
  if (table && !request && table.names.length > 1)
    throw new WrongCall(
      `the table has the columns ${shownNames(table.names)}: name one with --column`,
    );
  if (table)
    return {
      batches: readFramed(lines, table, chooseColumns(table, request?.names ?? table.names)),
    };
  const isEmpty = head.length < HEAD_LINES && head.every((line) => trim(line) === '');
  if (!request || isEmpty)
    return { batches: lines, isList: true, isCsv: LONE_HEADER.test(head[0]) };

  const { findCsvHeader, guessCsvHeader } = await import('./csv-parser.js');
  const header = findCsvHeader(head, request);
  if (!header) {
    const guesses = [...tables, guessCsvHeader(head, request) ?? []].flat();
    const [widest] = guesses.sort((a, b) => countNames(b) - countNames(a));
    throw noSuchColumn(head, widest, request.names);
  }
  return { batches: (await import('./csv.js')).readCsv(lines, header, request, warn), isCsv: true };
}
