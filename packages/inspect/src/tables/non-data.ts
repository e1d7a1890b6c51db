// Recognises text in exports and database shell output that is not data.
import { isWords } from '../words.js';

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

const NAME = /^[\p{L}_][\p{L}\p{M}_ .()#-]{0,62}\d{0,2}$/u;
/** What programs write where an ID is missing. */
const NO_VALUE = /^(?:null|nil|none|undefined|nan|true|false|error|invalid|unknown|missing)$/i;

/**
 * Whether a cell may be the name of a column, such as `Order ID`. A summary takes such a first line
 * for a header, and says so, if it does not fit the column.
 */
export function mayBeName(text: string): boolean {
  return NAME.test(text) && !NO_VALUE.test(text) && isWords(text.replace(/[^\w-]/g, ' '));
}
