// No row is lost: each yields its ID, or is reported, or stops the run.
import { readFileSync } from 'node:fs';
import { ulidToUUID } from '@ids/ulid';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DELIMITERS, quoted, TABLES, tables, unquoted } from './dialects.js';
import { runHere } from './in-process.js';
import { ids } from './run.js';

const [A, B] = ['01ARZ3NDEKTSV4RRFFQ69G5FAV', '01FWHE4YDGFK1SHH6W1G60EECF'];
const sizes = fc.integer({ min: 1, max: 400 });

async function read(lines, size, flag = '') {
  const result = await runHere(
    `convert --to ulid -c id${flag}`,
    Buffer.from(`${lines.join('\n')}\n`),
    size,
  );
  return { ...result, ids: result.output.toString().split('\n').slice(0, -1) };
}

describe.each(DELIMITERS)('with %j between cells', (delimiter) => {
  const isRfc4180 = ',;'.includes(delimiter);

  it('reads each row of a quoted file; with tabs or bars, it may first ask for --quotes', async () => {
    await fc.assert(
      fc.asyncProperty(tables, fc.boolean(), sizes, async (table, isAlways, size) => {
        const lines = quoted(delimiter, isAlways)(table.rows);
        const whole = { status: 0, ids: table.ids };
        const result = await read(lines, size);
        expect(result).toMatchObject(
          result.stop && !isRfc4180 ? { stop: expect.stringContaining('--quotes') } : whole,
        );
        expect(await read(lines, size, ' --quotes')).toMatchObject(whole);
      }),
    );
  });

  it('accounts for each row of a file with no quoting, and reads them all under --no-quotes', async () => {
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(tables, sizes, async (table, size) => {
        const lines = unquoted(delimiter)(table.rows);
        const { status, stop, ids, errors } = await read(lines, size);
        outcomes.add(status);
        if (stop) expect(stop).toContain('--no-quotes');
        else if (errors.includes('warning')) expect(errors).toMatch(/warning: line .*--no-quotes/);
        else
          expect(ids).toEqual(table.ids.filter((_, i) => !errors.includes(`ids: line ${i + 2}:`)));
        expect(await read(lines, size, ' --no-quotes')).toMatchObject({
          status: 0,
          ids: table.ids,
        });
      }),
      { numRuns: 600 },
    );
    expect([...outcomes].sort()).toEqual(isRfc4180 ? [0, 1] : [0, 1, 2]);
  });
});

it.each(Object.keys(TABLES))('reads each row of %s', async (name) => {
  await fc.assert(
    fc.asyncProperty(tables, sizes, async (table, size) => {
      expect(await read(TABLES[name](table.rows), size)).toMatchObject({
        status: 0,
        ids: table.ids,
      });
    }),
  );
});

it.each(['\n', '\r\n'])("rewrites mysql's rows of several lines that end in %j", async (end) => {
  const file = new URL('../../inspect/test/shells/mysql-lines.txt', import.meta.url);
  // A bar in a cell is told from the frame by its offset, which longer line breaks would shift.
  const input = readFileSync(file, 'utf8').replace('a | b', 'a / b').replaceAll('\n', end);
  const expected = input.replace(/\w{26}/g, (id) => ulidToUUID(id).toLowerCase());
  for (const size of [1, 50, 1000]) {
    const run = await runHere('convert --to uuid -c owner --rewrite', Buffer.from(input), size);
    expect([run.status, `${run.output}`]).toEqual([0, expected]);
  }
});

it('stops where a quote may hide rows, and names the line and both flags', () => {
  const input = `id\tsize\n${A}\t"small\nbad\tx\n${B}\t3"\n`;
  expect(ids('validate ulid -c id', input)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 2: .* --quotes .* --no-quotes/),
  });
  expect(ids('validate ulid -c id --no-quotes', input).lines).toEqual([
    expect.stringContaining('line 3: bad'),
  ]);
});

it('reports a wide row only where another cell may be the ID', async () => {
  const input =
    'a,n,id\nx,y,7,501438102971408389\nx,1,501438102971408389,note\nx,y,,501438102971408389\n';
  const { output, errors } = await runHere('convert --to tsid -c id', Buffer.from(input));
  expect([`${output}`, errors.match(/line \d/g)]).toEqual([
    '0DXBQ9H279R05\n',
    ['line 2', 'line 4'],
  ]);
});

it.each([
  ['a row that looks like a wider header', ['id', A, 'x,id', B]],
  ['a cell that looks like a count of rows', ['id,n', `${A},1`, '(2 rows),2', `${B},3`]],
  [
    "Python's NaN as the ID",
    [`{"x":-Infinity,"id":"${A}"}`, '{"id":NaN}', `{"id":"${B}","x":[NaN]}`],
  ],
])('reports %s, and reads the rows around it', async (_, lines) => {
  expect(await read(lines)).toMatchObject({ status: 1, ids: [A, B] });
});

it('reads both values of a key that a record has twice', async () => {
  const lines = [
    `{"id":"${A}"}`,
    `{"id":"${A}","id":"${B}"}`,
    `{"a":{"id":1},"id":"\\u0030${B.slice(1)}"}`,
  ];
  expect((await read(lines)).ids).toEqual([A, A, B, B]);
});
