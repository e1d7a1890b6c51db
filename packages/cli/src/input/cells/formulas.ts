import { stderr } from '../../output/writer.js';
import type { Cell } from '../entry.js';
import type { Edit } from './wrappers.js';

/** Returns a function that warns, once, if `--rewrite` writes a cell that a spreadsheet reads as a formula. */
export function createFormulaWarning(): (cell: Cell, edit: Edit) => void {
  let hasWarned = false;
  return ({ line, text, isJson }, { old, replacement }) => {
    const [first] = replacement;
    if (hasWarned || isJson || (first !== '+' && first !== '-')) return;
    // Quotes in a list belong to the file's syntax, and are not part of the cell.
    if (!/^\s*"?$/.test(text.slice(0, text.indexOf(old)))) return;
    hasWarned = true;
    stderr.line(
      `ids: warning: line ${line}: the new ID starts with ${first}, so a spreadsheet would read it as a formula, and later IDs may too: import the column as text`,
    );
  };
}
