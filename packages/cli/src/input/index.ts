// The one place that reads IDs: from arguments, a file or standard input.
import { createReadStream } from 'node:fs';
import { IdError } from '@ids/core';
import { Option } from 'commander';
import { EXIT_INVALID_ID, EXIT_WRONG_CALL, invalid, markFailed, WrongCall } from '../failure.js';
import { type AlphabetFlags, alphabetOf } from '../options.js';
import { escapeControls, shown } from '../output/escape.js';
import { showProgress } from '../output/progress.js';
import { stderr, stdout } from '../output/writer.js';
import { trim, unwrap } from '../../../inspect/src/unwrap.js';
import { decodeText } from './decode.js';
import { type Entry, splitLines } from './lines.js';

export interface InputFlags extends AlphabetFlags {
  file?: string;
  column?: string;
  encoding?: string;
}

/** An ID that the call, as given, cannot read in just one way. */
export class Ambiguous extends Error {}

/** An entry that was refused. `place` is `line 3` or `argument 3`. */
export interface Refusal extends Entry {
  place: string;
  reason: string;
}

const SCIENTIFIC = /^\d(?:[.,]\d+)?e\+\d+$|^\d[.,]\d+e\d+$/i;
/** Digits in groups, or with a point and zeros. A spreadsheet keeps only 15 digits of a number. */
const FORMATTED_NUMBER = /^\d{1,3}(?:[\s,.'’]\d{3}){4,}(?:[.,]0+)?$|^\d{13,}[.,]0+$/;
/** The edge of a block that was pasted from Markdown. */
const CODE_FENCE = /^```\w*$/;

export function inputOptions(): Option[] {
  return [
    new Option('-f, --file <path>', 'read this file, not standard input'),
    new Option('-c, --column <name>', 'read this column of a CSV or TSV'),
    new Option('--encoding <name>', 'a legacy code page, where a header needs it'),
  ];
}

async function openInput(
  given: string[],
  { file, column, encoding }: InputFlags,
): Promise<AsyncIterable<Entry[]> | Entry[][]> {
  if (given.length > 0) {
    if ((file ?? column) !== undefined)
      throw new WrongCall('give IDs as arguments or in a file, not both');
    return [given.map((text, i) => ({ line: i + 1, text }))];
  }
  const isStandard = file === undefined || file === '-';
  if (isStandard && process.stdin.isTTY)
    process.stderr.write('Reading a line at a time. Ctrl-D ends.\n');
  const lines = splitLines(
    decodeText(isStandard ? process.stdin : createReadStream(file), encoding),
  );
  return column === undefined ? lines : (await import('./column.js')).readColumn(lines, column);
}

/** An alphabet that has quotes, brackets or separators among its symbols keeps them. */
function cleanerFor(flags: InputFlags): (text: string) => string {
  const alphabet = alphabetOf(flags) ?? '';
  if (!/[^\w-]/.test(alphabet)) return unwrap;
  const isWhole = (text: string): boolean => [...text].every((symbol) => alphabet.includes(symbol));
  return (text) => [text, trim(text)].find(isWhole) ?? unwrap(text);
}

function explain(error: Error, id: string, mayBeTable: boolean): string {
  if (SCIENTIFIC.test(id)) {
    return 'a spreadsheet has turned this into scientific notation, and its digits are lost: export the column as text';
  }
  if (FORMATTED_NUMBER.test(id)) {
    return 'a spreadsheet has formatted this as a number, which may have changed its last digits: export the column as text';
  }
  const hint = mayBeTable ? ' (if this line is a header, name the column with --column)' : '';
  // The ID is shown beside the reason already.
  return error.message.replace(/; got ".*"$/, '') + hint;
}

export function describeRefusal({ place, text, reason }: Refusal): string {
  return `${place}: ${shown(text)}: ${escapeControls(reason)}`;
}

/**
 * Hands each ID to `handle`, and writes the line that it gives. An ID that it refuses is reported,
 * sets the exit code, and does not stop the others. Gives how many IDs there were.
 */
export async function forEachId(
  given: string[],
  flags: InputFlags,
  handle: (id: string, entry: Entry) => string | undefined,
  report = (refusal: Refusal): void => stderr.line(`ids: ${describeRefusal(refusal)}`),
): Promise<number> {
  const clean = cleanerFor(flags);
  const isStream = given.length === 0;
  let count = 0;

  function refuse(entry: Entry, reason: string, code: number): void {
    markFailed(code);
    report({ ...entry, place: `${isStream ? 'line' : 'argument'} ${entry.line}`, reason });
  }

  function visit(entry: Entry): void {
    const id = clean(entry.text);
    if (isStream && ((id === '' && !entry.fault) || CODE_FENCE.test(entry.text))) return;
    count++;
    try {
      if (entry.fault) invalid(entry.fault);
      const line = handle(id, entry);
      if (line !== undefined) stdout.line(line);
    } catch (error) {
      if (!(error instanceof IdError || error instanceof Ambiguous)) throw error;
      const mayBeTable =
        isStream && count === 1 && flags.column === undefined && !entry.fault && /^\D+$/.test(id);
      const code = error instanceof Ambiguous ? EXIT_WRONG_CALL : EXIT_INVALID_ID;
      refuse(entry, explain(error, id, mayBeTable), code);
    }
  }

  for await (const batch of await openInput(given, flags)) {
    for (const entry of batch) {
      visit(entry);
      if (stdout.isFull) await stdout.flush();
    }
    await stdout.flush();
    await stderr.flush();
    showProgress(count);
  }
  if (count === 0) stderr.line('ids: the input holds no IDs');
  return count;
}
