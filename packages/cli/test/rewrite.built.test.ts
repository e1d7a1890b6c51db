import { gzipSync } from 'node:zlib';
import { ulidToUUID } from '@ids/ulid';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DELIMITERS, quoted, TABLES, tables, unquoted } from './dialects.js';
import { runHere } from './in-process.js';
import { ids } from './run.js';

const ULID = '01FWHE4YDGFK1SHH6W1G60EECF';
const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

it.each([
  ...DELIMITERS.flatMap((each) => [
    [`quoted cells and ${JSON.stringify(each)}`, quoted(each, each === ';'), ' --quotes'],
    [`bare cells and ${JSON.stringify(each)}`, unquoted(each), ' --no-quotes'],
  ]),
  ...Object.entries(TABLES).map(([name, write]) => [name, write, '']),
])('changes the IDs of a file of %s and no other byte, there and back', async (_, write, flag) => {
  const style = fc.tuple(
    fc.constantFrom(...ENCODINGS),
    fc.constantFrom('\n', '\r\n'),
    fc.boolean(),
    fc.integer({ min: 1, max: 400 }),
  );
  await fc.assert(
    fc.asyncProperty(tables, style, async (table, [encode, lineEnd, hasLastEnd, size]) => {
      const text = (write(table.rows).join('\n') + (hasLastEnd ? '\n' : '')).replaceAll(
        '\n',
        lineEnd,
      );
      const rewrite = (to, bytes) =>
        runHere(`convert --to ${to} -c id --rewrite${flag}`, bytes, size);
      const there = await rewrite('uuid', encode(text));
      const expected = table.ids.reduce(
        (all, id) => all.replace(id, ulidToUUID(id).toLowerCase()),
        text,
      );
      expect([there.status, there.output.toString('latin1')]).toEqual([
        0,
        encode(expected).toString('latin1'),
      ]);
      expect((await rewrite('ulid', there.output)).output.equals(encode(text))).toBe(true);
    }),
    { numRuns: 100 },
  );
});

it.each([
  [
    'the same ID in another column',
    'uuid -c id',
    `a,id\n${ULID},${ULID}\n`,
    `a,id\n${ULID},${UUID}\n`,
  ],
  [
    'a list, with its wrappers',
    'ulid',
    `id\r {${UUID}}\r'${UUID}'::uuid,\r(2 rows)`,
    `id\r {${ULID}}\r'${ULID}',\r(2 rows)`,
  ],
  [
    'a literal with quotes',
    'uuid -c id',
    'n,id\n1,"BinData(4,""AX8i4nmwfMOYxNwMDAc5jw=="")"\n',
    `n,id\n1,"${UUID}"\n`,
  ],
  [
    "psql's expanded form",
    'uuid -c id',
    `-[ RECORD 1 ]--\nid | ${ULID}\nb  | ${ULID}\n`,
    `-[ RECORD 1 ]--\nid | ${UUID}\nb  | ${ULID}\n`,
  ],
  [
    'numbers and wrappers in JSON',
    'tsid -c a.id',
    '{"n":1.0,"a":{"id":7}}\n{"a":{"id": 501438102971408389},"n":501438102971408389}\n{"a":{"id":{"$numberLong":"7"}}}\n{"a":null}',
    '{"n":1.0,"a":{"id":"0000000000007"}}\n{"a":{"id": "0DXBQ9H279R05"},"n":501438102971408389}\n{"a":{"id":"0000000000007"}}\n{"a":null}',
  ],
  // The second byte of this character of Shift JIS is the ID's first.
  [
    'Shift JIS',
    'uuid -c id --encoding shift_jis',
    `a;id\n\x83AX8i4nmwfMOYxNwMDAc5jw;AX8i4nmwfMOYxNwMDAc5jw\n`,
    `a;id\n\x83AX8i4nmwfMOYxNwMDAc5jw;${UUID}\n`,
  ],
  [
    'broken UTF-8',
    'uuid -c id',
    `a,id\n\xc3(\xff,${ULID}\n\xe2\x82,`,
    `a,id\n\xc3(\xff,${UUID}\n\xe2\x82,`,
  ],
])('keeps %s', async (_, flags, given, expected) => {
  const { status, output } = await runHere(
    `convert --rewrite --to ${flags}`,
    Buffer.from(given, 'latin1'),
    7,
  );
  expect([status, output.toString('latin1')]).toEqual([0, expected]);
});

it('leaves a bad ID and a long line as they are, reports them, and unpacks gzip', () => {
  const file = (id) => `n,id\n1,bad\n${'x'.repeat(2 ** 21)}\n2,${id}\n`;
  const { status, stdout, stderr } = ids('convert --to uuid -c id --rewrite', gzipSync(file(ULID)));
  expect([status, stdout === file(UUID), stderr.match(/line \d/g)]).toEqual([
    1,
    true,
    ['line 2', 'line 3'],
  ]);
  expect(ids(`convert --to uuid --rewrite ${ULID}`).status).toBe(2);
});

it('writes no form that holds a separator or a quote, so no cell needs quoting', async () => {
  const { convert, FORM_NAMES } = await import('@ids/inspect');
  const values = [...fc.sample(fc.uuid(), 50), 'f'.repeat(24), 'f'.repeat(40), '7'];
  const encoded = FORM_NAMES.flatMap((to) =>
    values.flatMap((id) => {
      try {
        return convert(id, { to });
      } catch {
        return [];
      }
    }),
  );
  expect([encoded.length > 600, encoded.filter((text) => !/^[\w+/=-]+$/.test(text))]).toEqual([
    true,
    [],
  ]);
});

it("takes a path into one of MongoDB's wrappers for the whole wrapper, on every line", () => {
  const line = '{"_id":{"$oid":"507f1f77bcf86cd799439011"}}\n';
  const rewrite = (column) => ids(`convert --to slim --rewrite -c ${column}`, line + line);
  expect(rewrite('_id.$oid')).toMatchObject({
    status: 0,
    stdout: rewrite('_id').stdout,
    stderr: '',
  });
});

it('keeps the comment and the fence around JSON, however the bytes arrive', async () => {
  const file = (id) => `// orders\n\`\`\`json\n[{"id":"${id}"}]\n\`\`\`\n`;
  for (const size of [1, 7, 100]) {
    const run = await runHere('convert --to uuid -c id --rewrite', Buffer.from(file(ULID)), size);
    expect([run.status, `${run.output}`]).toEqual([0, file(UUID)]);
  }
});

it.each([
  ['base64', `id\n${UUID}\n`, ''],
  ['base64url', `n,id\n1,"${UUID}"\n`, ' -c id'],
  ['slim', 'n\tid\n1\t507f1f77bcf86cd799439011\n', ' -c id'],
])('writes %s into a CSV or TSV only with --allow-formulas', (to, input, flag) => {
  const call = `convert --to ${to} --rewrite${flag}`;
  const stderr = expect.stringContaining('--allow-formulas');
  expect(ids(call, input)).toMatchObject({ status: 2, stdout: '', stderr });
  expect(ids(`${call} --allow-formulas`, input)).toMatchObject({ status: 0, stderr: '' });
});

it.each([`{"id":"${UUID}"}\n`, `${UUID}\n`])('writes base64 into %j with no flag', (input) => {
  expect(ids('convert --to base64 --rewrite', input).stdout).toBe(
    input.replace(UUID, 'AX8i4nmwfMOYxNwMDAc5jw=='),
  );
});

it('keeps the prefixes of TypeIDs apart', () => {
  const input = `id\nuser_${ULID.toLowerCase()}\norder_${ULID.toLowerCase()}\n`;
  expect(ids('convert --to typeid -c id --rewrite', input)).toMatchObject({
    status: 0,
    stdout: input,
  });
});
