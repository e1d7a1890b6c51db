// Several files and columns, empty cells, and the CSVs that RFC 4180 allows.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { quoted, TABLES } from './dialects.js';
import { runHere } from './in-process.js';
import { ids } from './run.js';

const [A, B] = ['01ARZ3NDEKTSV4RRFFQ69G5FAV', '01FWHE4YDGFK1SHH6W1G60EECF'];
const WRITERS = Object.entries({ ...TABLES, CSV: quoted(',', false) });

describe('several files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ids-columns-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const [first, second] = [`id\n${A}\nbad\n`, `n;id\n1;${B}\n2;${A}\n`].map((text, i) => {
    writeFileSync(join(folder, `${i}`), text);
    return join(folder, `${i}`);
  });
  const both = ['-c', 'id', '-f', first, '-f', second];

  it('are read in order, each by its own header, past one that is missing', () => {
    expect(ids(['convert', '--to', 'ulid', '-f', join(folder, 'missing'), ...both])).toMatchObject({
      status: 2,
      lines: [A, B, A],
    });
  });

  it('are named in each report, and searched together for repeats', () => {
    expect(ids(['validate', 'ulid', '--unique', ...both]).lines).toEqual([
      expect.stringContaining(`${first}: line 3: bad`),
      `${second}: line 3: ${A}: a duplicate: it repeats line 2 of ${first}`,
    ]);
  });

  it('are rejected by --rewrite', () => {
    expect(ids(['convert', '--to', 'uuid', '--rewrite', ...both])).toMatchObject({
      status: 2,
      stdout: '',
    });
  });
});

describe.each(WRITERS)('several columns of %s', (_, write) => {
  const file = (...rows) => `${write([['id', 'note', 'owner'], ...rows]).join('\n')}\n`;
  const reports = (flags, input) =>
    ids(`validate ulid --json -c owner -c id ${flags}`, input)
      .lines.map((line) => JSON.parse(line))
      .map(({ column, input }) => `${column} ${input}`);

  it('are each validated, and have repeats of their own', () => {
    expect(reports('--unique', file(['bad', 'x', A], [A, 'y', B], [B, 'z', B]))).toEqual([
      'id bad',
      `owner ${B}`,
    ]);
  });

  it('have their empty cells reported under --required', () => {
    const input = file([A, 'x', ''], ['', 'y', B]);
    expect([reports('--unique', input), reports('--required', input)]).toEqual([
      [],
      ['owner ', 'id '],
    ]);
  });

  it('are each rewritten', async () => {
    const input = file([A, A, B], [B, 'y', A]);
    const { output } = await runHere(
      'convert --to typeid -c owner -c id --rewrite',
      Buffer.from(input),
      50,
    );
    const [a, b] = [A, B].map((id) => id.toLowerCase());
    expect(`${output}`).toBe(file([a, A, b], [b, 'y', a]));
  });

  it('are rejected where one is missing, or where the output could not tell them apart', () => {
    const calls = [
      'validate ulid -c id -c other',
      'convert --to uuid -c id -c owner',
      'inspect -c id -c owner',
    ];
    expect(calls.map((call) => ids(call, file([A, 'x', B])).status)).toEqual([2, 2, 2]);
  });
});

it.each([
  [`{"id":"${A}"}\n{"id":null}\n`, [2]],
  [`id\n${A}\nNULL\n\n`, [3, 4]],
  [`n,id\n1,\\N\n\n2,${A}\n`, [2], ' -c id'],
  [` id\n${'-'.repeat(28)}\n ${A}\n \n(2 rows)\n\n`, [4]],
  ['[]', []],
])('reports the nulls of %j under --required', (input, expected, flag = '') => {
  const { lines } = ids(`validate ulid --required --json${flag}`, input);
  expect(lines.map((line) => JSON.parse(line).line)).toEqual(expected);
});

it('finds a field that first appears late, and shows one error for a field that never does', () => {
  const input = `${'{"n":1}\n'.repeat(30_000)}{"n":2,"id":"${A}"}\n`;
  const { status, lines, stderr } = ids('convert --to ulid -c id', input);
  expect([status, lines]).toEqual([1, [A]]);
  expect(stderr.match(/line \d+/g)).toEqual(
    Array.from({ length: 10_000 }, (_, i) => `line ${i + 1}`),
  );
  expect(stderr).toMatch(/nor have the next 20000\n$/);
  expect(ids('convert --to ulid -c other', input)).toMatchObject({
    status: 2,
    stderr: 'ids: no field is named other; the first record has n\n',
  });
});

it.each([',', ';'])(
  'reads a quoted cell that looks like a row between %j, and warns once',
  (mark) => {
    const row = `V1StGXR8_Z5jdHi6B-myT,"12 High St\nSpringfield, IL"\n`;
    expect(
      ids('validate nanoid --any-length -c id', `id,address\n${row}${row}`.replaceAll(',', mark)),
    ).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^ids: warning: line 2: .*--no-quotes\n$/),
    });
  },
);

it.each([
  ['a name of two lines after the column', `id,"Full\naddress"\n${A},x\n${B},y\n`],
  ['a name of two lines before the column', `"Full\naddress",id\nx,${A}\ny,${B}\n`],
  ['a cell of 100,000 lines', `note,id\n"${'a ""b"" and some more\n'.repeat(1e5)}",${A}\nx,${B}\n`],
])('reads a CSV with %s', async (_, input) => {
  const size = input.length < 1000 ? 5 : 65_536;
  const { status, output, errors } = await runHere(
    'convert --to ulid -c id',
    Buffer.from(input),
    size,
  );
  expect([status, `${output}`, errors]).toEqual([0, `${A}\n${B}\n`, '']);
});

it('warns where a quote in the header takes in a row', () => {
  expect(ids('convert --to ulid -c id', `id,"size\n${A},3"\n${B},4\n`)).toMatchObject({
    status: 0,
    lines: [B],
    stderr: expect.stringMatching(/warning: line 1: .*line 2.*--no-quotes/),
  });
});

it('keeps each list of a repeated --blocklist', () => {
  const [first] = ids('sqids encode 1 2 3').lines;
  expect(ids(`sqids encode 1 2 3 --blocklist ${first} --blocklist other`).lines).toEqual(
    ids(`sqids encode 1 2 3 --blocklist ${first}`).lines,
  );
});
