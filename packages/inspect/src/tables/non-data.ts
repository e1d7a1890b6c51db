// Recognises text in exports and database shell output that is not data.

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
