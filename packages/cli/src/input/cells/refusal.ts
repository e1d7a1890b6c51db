// How a cell that holds no good ID is reported.
import { existsSync, statSync } from 'node:fs';
import { IdError } from '@ids/core';
import { escapeControls, shown } from '../../output/escape.js';
import { hideKeys } from '../../output/keys.js';

/** An ID that the call, as given, cannot read in just one way. */
export class Ambiguous extends Error {}

export interface Refusal {
  /** Whether `line` counts lines or arguments. */
  unit: 'line' | 'argument';
  line: number;
  /** Each is set only where the call names more than one. */
  file?: string;
  column?: string;
  /** Neither `text` nor `reason` contains a whole API key. */
  text: string;
  reason: string;
}

const SCIENTIFIC = /^\d(?:[.,]\d+)?e\+\d+$|^\d[.,]\d+e\d+$/i;
/** Digits in groups, or with a point and zeros. A spreadsheet keeps only 15 digits of a number. */
const FORMATTED_NUMBER = /^\d{1,3}(?:[\s,.'’]\d{3}){4,}(?:[.,]0+)?$|^\d{13,}[.,]0+$/;

export const FILE_NAME = /^[^:]+\.(?:txt|csv|tsv|jsonl?|ndjson|log|gz)$/i;
export const FILE_HINT = ' (to read a file, name it with --file)';
export const TABLE_HINT = ' (if this line is a header, name the column with --column)';

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** Whether the error is about one ID, and so need not stop the others. */
export function isAboutId(error: unknown): error is IdError | Ambiguous {
  return error instanceof IdError || error instanceof Ambiguous;
}

/** Whether `call` takes its text for an ID: it returns, or finds that the ID reads in two ways. */
export function accepts(call: () => unknown): boolean {
  try {
    call();
    return true;
  } catch (error) {
    if (!isAboutId(error)) throw error;
    return error instanceof Ambiguous;
  }
}

/** Describes how a spreadsheet has damaged the ID, or returns `undefined` if it shows no such damage. */
export function describeSpreadsheetDamage(id: string): string | undefined {
  if (SCIENTIFIC.test(id)) {
    return 'a spreadsheet has turned this into scientific notation, and its digits are lost: export the column as text';
  }
  if (FORMATTED_NUMBER.test(id)) {
    return 'a spreadsheet has formatted this as a number, which may have changed its last digits: export the column as text';
  }
  return undefined;
}

/** Explains why `id` was rejected: damage by a spreadsheet if there is any, or else the error and the hint. */
export function explain(error: Error, id: string, hint: string): string {
  // The report shows the ID next to the reason, so it is removed from the message.
  const message = error.message.replace(/; got (?:".*"|string of length \d+)$/, '');
  return describeSpreadsheetDamage(id) ?? hideKeys(message) + hint;
}

export function describeRefusal({ unit, line, file, column, text, reason }: Refusal): string {
  const place = `${file ? `${file}: ` : ''}${unit} ${line}${column ? `, column ${column}` : ''}`;
  return `${escapeControls(hideKeys(place))}: ${text === '' ? '' : `${shown(text)}: `}${escapeControls(reason)}`;
}
