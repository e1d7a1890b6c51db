import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspectColumn } from '@ids/inspect';
import { layouts, snowflakeFromTimestamp } from '@ids/snowflake';
import { ulid } from '@ids/ulid';
import { expect, it, onTestFinished } from 'vitest';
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
  [['undefined', A, '', B.slice(0, 21), B, 'x y', A, B], 1],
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

const tweets = Array.from({ length: 50_000 }, (_, i) =>
  snowflakeFromTimestamp(Date.UTC(2012, 0) + i * 8_800_000, 1, 1, layouts.twitter),
);

it('judges a sorted column by all of its values', () => {
  const [ascending, descending] = [tweets, tweets.toReversed()].map((order) =>
    ids('inspect --summary --json', order.join('\n')),
  );
  expect([ascending.status, descending.stdout]).toEqual([0, ascending.stdout]);
  expect(JSON.parse(ascending.stdout)).toMatchObject({
    layout: 'twitter',
    count: 50_000,
    outliers: [],
  });
});

it('keeps a long input in a temporary file that leaves no trace, or says that it cannot', () => {
  const TMPDIR = mkdtempSync(join(tmpdir(), 'ids-summary-'));
  onTestFinished(() => rmSync(TMPDIR, { recursive: true }));
  const input = `${`${A}\n`.repeat(130_000)} "Zoë"\n${`${B}\n`.repeat(10_000)}`;
  expect(JSON.parse(ids('inspect --summary --json', input, { TMPDIR }).stdout)).toMatchObject({
    count: 140_000,
    latest: START + 60_000,
    outliers: [{ index: 130_000, line: 130_001, input: ' "Zoë"' }],
  });
  expect(readdirSync(TMPDIR)).toEqual([]);
  expect(ids('inspect --summary', input, { TMPDIR: join(TMPDIR, 'missing') })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('set TMPDIR'),
  });
});

it.each([
  ['psql-one', '', 4],
  ['mysql-one', '', 4],
  ['mysql-piped-one', '', 3],
  ['psql', ' -c owner', 3],
  ['mysql', ' -c owner', 3],
  ['mysql-lines', ' -c id', 4],
  ['mysql-lines', ' -c owner', 3],
  ['mysql-unnamed-one', '', 4],
])('finds no outlier in the output of %s', (name, flag, count) => {
  const input = readFileSync(new URL(`../../inspect/test/shells/${name}.txt`, import.meta.url));
  expect(JSON.parse(ids(`inspect --summary --json${flag}`, input).stdout)).toMatchObject({
    count,
    outliers: [],
  });
});

it("names a spreadsheet's header, which alone is not a column", () => {
  expect(ids('inspect --summary', `Order ID\r\nevt_${A}\r\nevt_${B}\r\n`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/header +Order ID\n +format +ulid\n +prefix +evt\n/),
  });
  expect(ids('inspect --summary', 'Order ID\n').status).toBe(1);
});

it('describes random text, and marks a format that merely fits', () => {
  const summaryOf = (...values) => ids('inspect --summary', values.join('\n')).stdout;
  expect(summaryOf('J6wUSvnsQCTOFt-G', 'x9_qWKXzJ4i0K8Bb')).toBe(
    'Random text of 16 characters\n   count     2\n   outliers  0\n',
  );
  expect(summaryOf('V1StGXR8_Z5jdHi6B-myT', 'x9_qWKXzJ4i0K8Bb5jdHi')).toContain('nanoid (a guess');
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

it.each([
  ['rdueUig', 1],
  ['Bakodel', 1],
  ['Order ID', 0],
  ['name', 0],
])('reports the first line %s only if it could be a damaged ID', (first, status) => {
  const run = ids('inspect --summary --json', `${first}\nET8EXjRH\n5YHY0trS\nN9aj9Lu7\n29KyUwa_\n`);
  const { header, outliers } = JSON.parse(run.stdout);
  expect([run.status, header, outliers.map(({ line }) => line)]).toEqual(
    status ? [1, undefined, [1]] : [0, first, []],
  );
});

it('marks Snowflakes as a guess, unless their layout is named', () => {
  const input = '4194963514313420\n4562680819789570\n4203408172351433\n';
  expect(ids('inspect --summary', input).stdout).toContain('snowflake (a guess');
  expect(ids('inspect --summary --layout twitter', input).stdout).not.toContain('guess');
});
