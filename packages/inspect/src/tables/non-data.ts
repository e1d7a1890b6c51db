// Recognises text in exports and database shell output that is not data.
import { isPlainlyWords, isWords } from '../words.js';

/** The ways that databases write a null in a cell. MariaDB writes `0x` for binary columns. */
export const NULLS: ReadonlySet<string> = new Set(['NULL', '\\N', '[NULL]', '(null)', '0x']);

/** The header that mysql prints above a single column when its output is piped. */
export const LONE_HEADER = /^"?(?:[a-z_]*_)?(?:id|uuid|ulid|guid)"?$/i;

/** Matches a Markdown fence, or a row count or a timing from a database shell. */
const REMARK =
  /^(?:```\w*|\(\d+ rows?\)|(?:\d+ rows? in set|Empty set)(?:, \d+ warnings?)?(?: \([\w. ]*\))?|Time: [\d.,]+ ?m?s(?: \([\w:., ]*\))?|Run Time: real[\w. ]*)$/;

/** Whether a line is a remark such as `(3 rows)`, and not a row of data. */
export function isRemark(text: string): boolean {
  return REMARK.test(text);
}

/** The prompts of psql, mysql and sqlite3, and those that continue a statement. */
const PROMPT =
  /^(?:[\w.-]+[=('"-][*!]?[#>]|mysql>|sqlite>|(?:MariaDB|MySQL) \[.*?\]>| {4}->| {3}\.{3}>)(?: |$)/;

/** Whether a line starts with a shell's prompt. Text in a list may too, so ask only around a table. */
export function isPrompt(text: string): boolean {
  return PROMPT.test(text);
}

const NAME = /^[\p{L}_][\p{L}\p{M}_ .()#-]{0,62}\d{0,2}$/u;
/** What programs write where an ID is missing. */
const NO_VALUE = /^(?:null|nil|none|undefined|nan|true|false|error|invalid|unknown|missing)$/i;

/** Whether a cell may be the name of a column, such as `Order ID`. */
export function mayBeName(text: string): boolean {
  return NAME.test(text) && !NO_VALUE.test(text) && isWords(text.replace(/[^\w-]/g, ' '));
}

/** The classes of symbols that tell one alphabet from another. */
const SYMBOL_CLASSES = [/[a-f]/, /[g-z]/, /[A-F]/, /[G-Z]/, /[^\w-]/];
/** How many characters a damaged ID may have lost or gained, and still look like a word by chance. */
const MAX_DAMAGE = 2;

/**
 * Whether a list's first line could be a damaged ID of the column, of which `values` are a sample. If
 * it does not fit the column, it is a header only if it may be a name and cannot be such an ID.
 */
export function mayBeDamagedId(first: string, values: readonly string[]): boolean {
  const isAlike = (symbols: RegExp): boolean =>
    !symbols.test(first) || values.some((value) => symbols.test(value));
  if (/\s/.test(first) || !SYMBOL_CLASSES.every(isAlike)) return false;
  const near = values.filter(({ length }) => Math.abs(length - first.length) <= MAX_DAMAGE);
  return near.length > values.length / 2 || !isPlainlyWords(first);
}
