// CI does not run Stryker. These check how its report is judged, and that the list of equivalent
// mutants is about today's code.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EQUIVALENTS } from '../../mutation/equivalents.js';
import { faultsOf, review } from '../../mutation/survivors.js';
import { ROOT } from './workspace.js';

const ROW = ['a < b', 'true', 'a reason'];
const location = { start: { line: 2, column: 5 }, end: { line: 2, column: 10 } };

/** The faults of a run in which `killed` mutants died, and one more ended in each of `statuses`. */
function faults({ killed = 99, statuses = [], rows = [], isWhole = true }) {
  const mutants = [...Array(killed).fill('Killed'), ...statuses].map((status) => ({
    status,
    location,
    replacement: 'true',
  }));
  const files = { 'x.ts': { source: '// x\nif (a < b) go();', mutants } };
  return faultsOf(review({ files }, { 'x.ts': rows }), isWhole);
}

const unlisted = (status) => expect.stringContaining(`x.ts:2 ${status}: ["a < b","true"]`);

it.each([
  ['a mutant that hangs', { statuses: ['Timeout'] }, []],
  ['a listed survivor', { statuses: ['Survived'], rows: [ROW] }, []],
  ['an unlisted survivor', { statuses: ['Survived'] }, [unlisted('Survived')]],
  [
    'two survivors and one row',
    { statuses: ['Survived', 'Survived'], rows: [ROW] },
    [unlisted('Survived')],
  ],
  [
    'a listed mutant that no test reaches',
    { statuses: ['NoCoverage'], rows: [ROW], isWhole: false },
    [unlisted('NoCoverage')],
  ],
  ['a row with no survivor', { rows: [ROW] }, [expect.stringMatching(/^No such survivor/)]],
  ['a row outside a narrowed run', { rows: [ROW], isWhole: false }, []],
  ['a score of 95%', { killed: 19, statuses: ['Survived'], rows: [ROW] }, []],
  [
    'a lower score, though each survivor is listed',
    { killed: 18, statuses: ['Survived'], rows: [ROW] },
    ['The score is below 95%.'],
  ],
  ['no mutant', { killed: 0, isWhole: false }, ['Nothing was mutated.']],
])('judges a run with %s', (_, run, expected) => {
  expect(faults(run)).toEqual(expected);
});

it.each(Object.entries(EQUIVALENTS))('lists only code that %s has, with reasons', (file, rows) => {
  const source = readFileSync(join(ROOT, file), 'utf8');
  expect(rows.filter(([code, , reason]) => !source.includes(code) || !reason)).toEqual([]);
});
