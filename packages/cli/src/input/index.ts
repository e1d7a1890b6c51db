// The one place that reads IDs: from arguments, a file or standard input.
import { existsSync, statSync } from 'node:fs';
import { IdError } from '@ids/core';
import { trim, unwrap } from '@ids/inspect';
import { Option } from 'commander';
import { EXIT_INVALID_ID, EXIT_WRONG_CALL, invalid, markFailed, WrongCall } from '../failure.js';
import { hyphenHint } from '../hints.js';
import { type AlphabetFlags, alphabetOf } from '../options.js';
import { escapeControls, shown } from '../output/escape.js';
import { showProgress } from '../output/progress.js';
import { stderr, stdout } from '../output/writer.js';
import { openBytes } from './bytes/open.js';
import { Rewriter } from './cells/rewrite.js';
import { type Input, openEntries } from './records/open.js';
import { decodeText } from './text/decode.js';
import { blankAt, type Entry, isAside, NULLS } from './text/lines.js';

export interface InputFlags extends AlphabetFlags {
  file?: string;
  column?: string;
  encoding?: string;
  quotes?: boolean;
  rewrite?: boolean;
}

interface Hooks {
  /** Whether text is an ID. By default it is `handle` that is tried, which must then change nothing. */
  isId?(id: string): boolean;
  report?(refusal: Refusal): void;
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
/** What mysql prints above one column, where its output is a pipe. */
const LONE_HEADER = /^(?:[a-z_]*_)?(?:id|uuid|ulid|guid)$/i;
const FILE_NAME = /^[^:]+\.(?:txt|csv|tsv|jsonl?|ndjson|log|gz)$/i;
const FILE_HINT = ' (to read a file, name it with --file)';
const TABLE_HINT = ' (if this line is a header, name the column with --column)';

export function inputOptions(): Option[] {
  return [
    new Option('-f, --file <path>', 'read this file, not standard input'),
    new Option(
      '-c, --column <name>',
      'read this column of a table or CSV, or this dotted path of JSON',
    ),
    new Option('--quotes', 'in a CSV or TSV, " quotes a cell, even one that holds whole rows'),
    new Option('--no-quotes', 'in a CSV or TSV, " is only a character'),
    new Option('--encoding <name>', 'a legacy code page, where a header needs it'),
  ];
}

/** Whether the alphabet has quotes, brackets or separators among its symbols. */
function hasPunctuation(flags: InputFlags): boolean {
  return /[^\w-]/.test(alphabetOf(flags) ?? '');
}

async function openInput(
  given: string[],
  flags: InputFlags,
  holdsId: (cell: string) => boolean,
  rewriter: Rewriter | undefined,
): Promise<Input> {
  const { file, column: name, encoding, quotes } = flags;
  if (given.length > 0) {
    if ((file ?? name) !== undefined)
      throw new WrongCall('give IDs as arguments or in a file, not both');
    if (rewriter) throw new WrongCall('--rewrite needs --file or standard input, and takes no IDs');
    return {
      batches: [given.map((text, i) => ({ line: i + 1, text, start: 0, end: 0 }))],
      isList: false,
    };
  }
  const bytes = openBytes(file);
  const text = rewriter ? rewriter.decode(bytes, encoding) : decodeText(bytes, encoding);
  const column = name === undefined ? undefined : { name, quotes, holdsId };
  return openEntries(text, column, hasPunctuation(flags));
}

/** Whether `call` returns, where it may refuse an ID. One that reads in two ways is an ID too. */
export function accepts(call: () => unknown): boolean {
  try {
    call();
    return true;
  } catch (error) {
    if (!(error instanceof IdError || error instanceof Ambiguous)) throw error;
    return error instanceof Ambiguous;
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** An alphabet that has quotes, brackets or separators among its symbols keeps them. */
function cleanerFor(flags: InputFlags): (text: string) => string {
  const alphabet = alphabetOf(flags) ?? '';
  if (!hasPunctuation(flags)) return unwrap;
  const isWhole = (text: string): boolean => [...text].every((symbol) => alphabet.includes(symbol));
  return (text) => [text, trim(text)].find(isWhole) ?? unwrap(text);
}

function explain(error: Error, id: string, hint: string): string {
  if (SCIENTIFIC.test(id)) {
    return 'a spreadsheet has turned this into scientific notation, and its digits are lost: export the column as text';
  }
  if (FORMATTED_NUMBER.test(id)) {
    return 'a spreadsheet has formatted this as a number, which may have changed its last digits: export the column as text';
  }
  // The ID is shown beside the reason already.
  return error.message.replace(/; got ".*"$/, '') + hint;
}

export function describeRefusal({ place, text, reason }: Refusal): string {
  return `${place}: ${shown(text)}: ${escapeControls(reason)}`;
}

/**
 * Hands each ID to `handle`, and writes the line that it gives; or, under `--rewrite`, the input with that
 * in the ID's place. An ID that it refuses is reported,
 * sets the exit code, and does not stop the others. Gives how many IDs there were.
 */
export async function forEachId(
  given: string[],
  flags: InputFlags,
  handle: (id: string, entry: Entry) => string | undefined,
  {
    isId = (id) => accepts(() => handle(id, blankAt(0, 0))),
    report = (refusal) => stderr.line(`ids: ${describeRefusal(refusal)}`),
  }: Hooks = {},
): Promise<number> {
  const clean = cleanerFor(flags);
  const isStream = given.length === 0;
  const rewriter = flags.rewrite ? new Rewriter() : undefined;
  const holdsId = (cell: string): boolean => clean(cell) !== '' && isId(clean(cell));
  const { batches, isList } = await openInput(given, flags, holdsId, rewriter);
  let count = 0;
  let hasHeader = false;

  function refuse(entry: Entry, reason: string, code: number): void {
    markFailed(code);
    report({ ...entry, place: `${isStream ? 'line' : 'argument'} ${entry.line}`, reason });
  }

  function visit(entry: Entry): void {
    if (entry.stop) throw new WrongCall(entry.stop);
    const id = clean(entry.text);
    if (isStream && id === '' && !entry.fault) return;
    count++;
    try {
      if (entry.fault) invalid(entry.fault);
      const line = handle(id, entry);
      if (rewriter) rewriter.replace(entry, id, line ?? id);
      else if (line !== undefined) stdout.line(line);
      if (!isStream && isFile(id))
        stderr.line(`ids: warning: ${shown(id)} is taken as an ID${FILE_HINT}`);
    } catch (error) {
      if (!(error instanceof IdError || error instanceof Ambiguous)) throw error;
      // Asked only of what has failed: no ID looks like one.
      hasHeader ||= isList && entry.line === 1 && LONE_HEADER.test(id);
      if (isList && (isAside(entry.text) || (hasHeader && (entry.line === 1 || NULLS.has(id))))) {
        count--;
        return;
      }
      const mayBeTable = isList && count === 1 && !entry.fault && /^\D+$/.test(id);
      const mayBeFile = !isStream && (isFile(entry.text) || FILE_NAME.test(id));
      const code = error instanceof Ambiguous ? EXIT_WRONG_CALL : EXIT_INVALID_ID;
      refuse(entry, explain(error, id, mayBeTable ? TABLE_HINT : mayBeFile ? FILE_HINT : ''), code);
    }
  }

  /** Visits entries until the output is full, and gives where it stopped. */
  function visitFrom(batch: Entry[], start: number): number {
    let at = start;
    do visit(batch[at++]);
    while (at < batch.length && !stdout.isFull);
    return at;
  }

  for await (const batch of batches) {
    for (let at = 0; at < batch.length; await stdout.flush()) {
      at = visitFrom(batch, at);
      rewriter?.settle(batch[at - 1].start);
    }
    await stderr.flush();
    showProgress(count);
  }
  rewriter?.end();
  // `-aBc…` is also the option -a with its value.
  if (count === 0 && hyphenHint()) throw new WrongCall('the input holds no IDs');
  if (count === 0) stderr.line('ids: the input holds no IDs');
  return count;
}
