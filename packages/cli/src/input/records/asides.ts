// What exports and database shells print that is not data.

/** How databases write a null in a cell. `0x` is MariaDB's, for bytes. */
export const NULLS: ReadonlySet<string> = new Set(['NULL', '\\N', '[NULL]', '(null)', '0x']);

/** A fence of Markdown, or a count of rows or a timing from a database's shell. */
const ASIDE =
  /^(?:```\w*|\(\d+ rows?\)|(?:\d+ rows? in set|Empty set)(?:, \d+ warnings?)?(?: \([\w. ]*\))?|Time: [\d.,]+ ?m?s(?: \([\w:., ]*\))?|Run Time: real[\w. ]*)$/;

/** Whether a line is a remark on the rows, such as `(3 rows)`, and not one of them. */
export function isAside(text: string): boolean {
  return ASIDE.test(text);
}
