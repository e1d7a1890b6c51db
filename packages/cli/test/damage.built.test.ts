// Input that must not pass: nothing at all, records without an ID, and a spreadsheet's damage.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ids, shell } from './run.js';

const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
const FLAKE = '501438102971408389';

it.each([
  ['validate ulid --required', ''],
  ['validate ulid --required -c Items.id', '{"Items":[],"Count":0}'],
  ['validate ulid -c id', 'n,id\n1,NULL\n'],
  ['convert --to uuid -c id', ''],
  ['inspect', '\n'],
  ['inspect --summary', '[]'],
])('ids %s fails on %j, unless --allow-empty is given', (call, input) => {
  expect(ids(call, input)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--allow-empty'),
  });
  expect(ids(`${call} --allow-empty`, input)).toMatchObject({ status: 0, stderr: '' });
});

it.each(['', ' --required'])(
  'reports records under a key as those of a top-level array%s',
  (flag) => {
    const records = [
      { id: { S: ULID } },
      { pk: 1 },
      { id: { NULL: true } },
      { id: { S: {} } },
      7,
      { id: null },
      null,
    ];
    const array = `[\n${records.map((record) => JSON.stringify(record)).join(',\n')}]`;
    const { lines } = ids(`validate ulid -c id.S${flag}`, array);
    expect(lines.map((line) => /\d/.exec(line)[0]).join('')).toBe(flag ? '345678' : '3456');
    const wrapped = `{"data":{"other":[{}],"Items":${array}},"Count":7}`;
    expect(ids(`validate ulid -c data.Items.id.S${flag}`, wrapped)).toMatchObject({
      status: 1,
      lines,
    });
  },
);

it.each([
  ['id,a,b', '#,x,y'],
  ['a,id,b', 'x,#,y'],
  ['a,b,id', 'x,y,#'],
])('reports a number that commas have split under %s, and leaves it as it is', (header, row) => {
  const numbers = ['175,928,847,299,117,063', '1,75,92,88,47,29,91,17,063', '1,234.00'];
  const rows = [
    ...numbers.map((number) => row.replace('#', number)),
    `${row.replace('#', FLAKE)},100`,
  ];
  const input = `${header}\n${rows.join('\n')}\n`;
  const { status, stdout, stderr } = ids('convert --to tsid -c id --rewrite', input);
  expect([status, stderr.match(/line \d(?=.*thousands)/g)]).toEqual([
    1,
    ['line 2', 'line 3', 'line 4'],
  ]);
  if (!header.endsWith('id')) expect(stdout).toBe(input.replace(FLAKE, '0DXBQ9H279R05'));
});

it('reports the column of Snowflakes that a spreadsheet has rounded', () => {
  const rows = [1, 2, 3, 4, 5].map((i) => `12351990398977${i}1542,12351990398977${i}0000\n`);
  const input = `id,owner\n${rows.join('')}`;
  expect(ids('validate snowflake -c id -c owner', input)).toMatchObject({
    status: 1,
    lines: [expect.stringMatching(/^line 2, column owner: .*spreadsheet has rounded/)],
  });
  expect(ids('inspect --summary -c owner', input)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('spreadsheet has rounded'),
  });
  expect(ids('inspect --summary -c id', input).status).toBe(0);
  const env = { IDS_SECRET: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2' };
  for (const call of ['convert --to tsid --rewrite', 'opaque encode --type bigint']) {
    expect(ids(`${call} -c id`, input, env).status).toBe(0);
    expect(ids(`${call} -c owner`, input, env)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('has rounded'),
    });
  }
});

it('reports Snowflakes that went through a JavaScript number', () => {
  const exact = Array.from(
    { length: 50 },
    (_, i) => 1877918697393639427n + (BigInt(i * 977) << 22n),
  );
  const statusOf = (list) => ids('validate snowflake', list.join('\n')).status;
  expect([exact, exact.map(Number)].map(statusOf)).toEqual([0, 1]);
});

it.each([
  ['-c id', 'id,n\n"1,002",a\n', 1],
  ['-c id', 'id,n\n1 002,a\n', 1],
  ['-c id', 'id,n\n"1, 234",a\n', 0],
  ['--json', '1,234\n', 1],
  ['--json', '1 234\n1,2\n', 0],
])('sqids encode %s on %j exits with %i', (flags, input, status) => {
  expect(ids(`sqids encode ${flags}`, input).status).toBe(status);
});

it('names an empty file among others', () => {
  const call = `ids validate ulid -f <(echo ${ULID}) -f /dev/null`;
  expect(shell(call)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('/dev/null holds no IDs'),
  });
  expect(shell(`${call} --allow-empty`).status).toBe(0);
});

it.each([
  [
    "psql's continued cell",
    `${'id'.padStart(15).padEnd(28)}| note \n${'-'.repeat(28)}+------\n ${ULID} | a   +\n${' '.repeat(28)}| b\n`,
    0,
  ],
  [
    'a null under a cell that ends in +',
    `${'id'.padStart(15).padEnd(28)}| note \n${'-'.repeat(28)}+------\n ${ULID} | C+++\n${' '.repeat(28)}| b\n`,
    1,
  ],
  [
    "sqlite3's column of one character",
    `n  ${'id'.padEnd(26)}\n-  ${'-'.repeat(26)}\n1  ${ULID}\n`,
    0,
  ],
  ['a title that has the name', `Filter:;ID\n\nID;Parent\n${ULID};\n`, 0],
  ['a row that has the name', `id,kind\n,id\n${ULID},a\n`, 1],
])('--required reads %s', (_, input, status) => {
  expect(ids('validate ulid --required -c id', input).status).toBe(status);
});

it("does not take a file's name for an ID", () => {
  const folder = mkdtempSync(join(tmpdir(), 'ids-names-'));
  for (const name of ['customer_ids_2024_all', ULID]) writeFileSync(join(folder, name), 'bad\n');
  const calls = ['nanoid customer_ids_2024_all', 'nanoid -- customer_ids_2024_all', `ulid ${ULID}`];
  const statuses = calls.map((call) => shell(`cd '${folder}' && ids validate ${call}`).status);
  rmSync(folder, { recursive: true });
  expect(statuses).toEqual([2, 0, 0]);
});
