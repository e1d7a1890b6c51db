// Builds the report for a cell that does not contain a valid ID.
import { IdError } from '@ids/core';
import { escapeControls, shown } from '../../output/escape.js';
import { hideKeys } from '../../output/keys.js';

/** Thrown for an ID that can be read in more than one way with the given flags. */
export class Ambiguous extends Error {}

export interface Rejection {
  /** Whether `line` counts lines or arguments. */
  unit: 'line' | 'argument';
  line: number;
  /** `file` and `column` are set only if the command names more than one of them. */
  file?: string;
  column?: string;
  /** Neither `text` nor `reason` contains a whole API key. */
  text: string;
  reason: string;
}

const SCIENTIFIC = /^\d(?:[.,]\d+)?e\+\d+$|^\d[.,]\d+e\d+$/i;
/**
 * Matches digits in groups, or followed by `.0`. A spreadsheet keeps only 15 digits of a number.
 */
const FORMATTED_NUMBER = /^\d{1,3}(?:[\s,.'’]\d{3}){4,}(?:[.,]0+)?$|^\d{13,}[.,]0+$/;

/** Whether the error concerns a single ID, so that the run can continue. */
export function isAboutId(error: unknown): error is IdError | Ambiguous {
  return error instanceof IdError || error instanceof Ambiguous;
}

/** Whether `call` accepts its text as an ID: it either returns, or throws `Ambiguous`. */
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

export const HEADER_HINT = ' (if this line is a header, name the column with --column)';

export const ROUNDED =
  'a spreadsheet has rounded these numbers, or a JSON parser has, and their last digits are lost: export the column as text';

/** Explains why `id` was rejected: damage by a spreadsheet if there is any, or else the error and the hint. */
export function explain(reason: string, id: string, hint: string): string {
  // The report shows the ID next to the reason, so it is removed from the message.
  const message = reason.replace(
    /; got (?:".*"(?:\.{3} \(\d+ characters\))?|string of length \d+)$/,
    '',
  );
  return describeSpreadsheetDamage(id) ?? hideKeys(message) + hint;
}

export function describeRejection({ unit, line, file, column, text, reason }: Rejection): string {
  const place = `${file ? `${file}: ` : ''}${unit} ${line}${column ? `, column ${column}` : ''}`;
  return `${escapeControls(hideKeys(place))}: ${text === '' ? '' : `${shown(text)}: `}${escapeControls(reason)}`;
}
