// Compares Stryker's report with the list of equivalent mutants.

/**
 * @typedef {[code: string, replacement: string, reason: string]} Equivalent
 * @typedef {{ line: number, column: number }} Position
 * @typedef {{ status: string, replacement: string, location: { start: Position, end: Position } }} Mutant
 * @typedef {{ total: number, caught: number, equivalent: number, unlisted: string[], stale: string[] }} Review
 * @typedef {{ files: Record<string, { source: string, mutants: Mutant[] }> }} Report
 */

const CAUGHT = ['Killed', 'Timeout'];
/** An equivalent mutant counts against this score, as any survivor does. */
const LEAST_SCORE = 0.95;

/**
 * The first line of the code that a mutant replaces.
 *
 * @param {string} source
 * @param {Mutant} mutant
 * @returns {string}
 */
function codeOf(source, { location: { start, end } }) {
  const line = source.split('\n')[start.line - 1];
  return line.slice(start.column - 1, end.line === start.line ? end.column - 1 : undefined);
}

/**
 * Counts the mutants, and names each survivor that is not listed and each row that matches none.
 * A row accounts for one survivor, so it cannot hide a later one in the same words.
 *
 * @param {Report} report
 * @param {Record<string, Equivalent[]>} equivalents - By file.
 * @returns {Review}
 */
export function review(report, equivalents) {
  const result = { total: 0, caught: 0, equivalent: 0, unlisted: [], stale: [] };
  for (const [file, { source, mutants }] of Object.entries(report.files)) {
    const rows = [...(equivalents[file] ?? [])];
    for (const mutant of mutants) {
      result.total++;
      if (CAUGHT.includes(mutant.status)) {
        result.caught++;
        continue;
      }
      const change = [codeOf(source, mutant), mutant.replacement.split('\n')[0]];
      const at = rows.findIndex((row) => row[0] === change[0] && row[1] === change[1]);
      // Only a mutant that the tests have run can be called equivalent.
      if (at >= 0 && mutant.status === 'Survived') {
        rows.splice(at, 1);
        result.equivalent++;
      } else {
        const { line } = mutant.location.start;
        result.unlisted.push(`${file}:${line} ${mutant.status}: ${JSON.stringify(change)}`);
      }
    }
    for (const row of rows) result.stale.push(`${file} ${JSON.stringify(row.slice(0, 2))}`);
  }
  return result;
}

/**
 * What fails a run, and what to do about each.
 *
 * @param {Review} result
 * @param {boolean} isWhole - Whether the whole group was mutated.
 * @returns {string[]}
 */
export function faultsOf({ total, caught, unlisted, stale }, isWhole) {
  const faults = unlisted.map((mutant) => `Test it, or list it in equivalents.js: ${mutant}`);
  if (total === 0) faults.push('Nothing was mutated.');
  if (!isWhole) return faults;
  for (const row of stale)
    faults.push(`No such survivor, so remove it from equivalents.js: ${row}`);
  if (caught < LEAST_SCORE * total) faults.push(`The score is below ${100 * LEAST_SCORE}%.`);
  return faults;
}
