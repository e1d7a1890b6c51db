import { inspectColumn } from '@ids/inspect';
import { ulid } from '@ids/ulid';
import { expect, it } from 'vitest';
import { ids } from './run.js';

const START = Date.UTC(2024, 4, 1);
const [A, B] = [ulid(START), ulid(START + 60_000)];

it('prints the outliers and the summary, and exits with 1', () => {
  expect(ids('inspect --summary', `id\n${A}\n${B}0\n${B}\n(3 rows)\n`)).toMatchObject({
    status: 1,
    lines: [
      `line 3: ${B}0: does not fit the column's format (ULID): it has 27 characters, not 26`,
      '',
      'ULID',
      '   format    ulid',
      '   count     2',
      '   earliest  2024-05-01T00:00:00.000Z',
      '   latest    2024-05-01T00:01:00.000Z',
      '   outliers  1',
    ],
  });
});

it.each([
  [[A, B], 0],
  [['orderTotal', A, '', B.slice(0, 21), B, 'x y'], 1],
])('prints what inspectColumn returns for %j, as JSON', (values, status) => {
  const csv = `n,key\n${values.map((value, i) => `${i},${value}\n`).join('')}`;
  for (const run of [
    ids('inspect --summary --json', values.join('\n')),
    ids('inspect --summary --json --column key', csv),
  ]) {
    expect([run.status, run.lines.length]).toEqual([status, 1]);
    expect(JSON.parse(run.stdout)).toMatchObject(inspectColumn(values));
  }
});

it('decides on the first 10,000 values, and checks the rest', () => {
  const input = `${A}\n`.repeat(10_000) + '507f1f77bcf86cd799439011\n'.repeat(10_001) + B;
  const { format, count, latest, outliers } = JSON.parse(
    ids('inspect --summary --json', input).stdout,
  );
  expect([format, count, latest, outliers.length]).toEqual([
    'ulid',
    10_001,
    START + 60_000,
    10_001,
  ]);
  expect(outliers[0]).toMatchObject({ index: 10_000, line: 10_001 });
});

it('names other layouts, unreadable rows and damage by a spreadsheet', () => {
  const input = 'n,id\n1,175928847299117063\nTotal\n3,1.75929E+17\n';
  expect(ids('inspect --summary -c id', input).stdout).toMatch(
    /^line 3: .*ends before.*\nline 4: .*scientific notation.*layout +discord \(also fits twitter/s,
  );
  expect(ids('inspect --summary -c id --layout twitter', input).stdout).toContain(
    'layout    twitter\n',
  );
});

it('suggests --column for a CSV that is read as a list', () => {
  expect(ids('inspect --summary', `id,name\n${A},Ada\n`).stderr).toContain('--column');
});
