// JSON, the tables of database shells, and gzip.
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { ids, shell } from './run.js';

const [A, B] = ['017f22e2-79b0-7cc3-98c4-dc0c0c07398f', '919108f7-52d1-4320-9bac-f847db4148a8'];
const CLEAN = { status: 0, lines: [A, B], stderr: '' };
const read = (input, column) =>
  ids(['convert', '--to', 'uuid', ...(column ? ['--column', column] : [])], input);
const rule = '-'.repeat(38);

describe('JSON', () => {
  it.each([
    ['an array', `["${A}",\n null, "${B}"]`],
    ['lines, with CRLF and a BOM', `\ufeff{"id":"${A}","n":1}\r\n\r\n{"n":2,"id":"${B}"}`],
    ['objects that jq prints', `{\n  "key": "${A}"\n}\n{\n  "key": "${B}"\n}\n`],
    [
      'a path through arrays',
      `{"data":[{"a":{"id":"${A}"}},{"a":null},{"a":{"id":["${B}"]}}],"id":5}`,
      'data.a.id',
    ],
    [
      'extended JSON',
      `{"_id":{"$binary":{"base64":"AX8i4nmwfMOYxNwMDAc5jw==","subType":"04"}},"x":1}\n{"_id":{"$uuid":"${B}"}}\n`,
    ],
    ['lines under a comment', `// exported today\n{"id":"${A}"}\n{"id":"${B}"}\n`, 'id'],
    ['a Markdown fence', `\`\`\`json\r\n[\r\n{"id":"${A}"},\r\n{"id":"${B}"}]\r\n\`\`\``, 'id'],
    ['gzip', gzipSync(`[{"id":"${A}"},{"id":"${B}"}]`)],
  ])('reads %s', (_, input, column) => {
    expect(read(input, column)).toMatchObject(CLEAN);
  });

  it('reads its own output', () => {
    expect(
      shell('ids uuid -n 3 --json | ids inspect --json | ids validate uuid --v 4 --unique'),
    ).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  it('keeps every digit of a 64-bit number', () => {
    const input =
      '[{"author":{"id":175928847299117063}},{"author":{"id":{"$numberLong":"175928847299117064"}}},{"author":{"id":175928847299117064}}]';
    expect(ids('validate snowflake --unique -c author.id', input).lines).toEqual([
      'line 1: 175928847299117064: a duplicate: it repeats line 1',
    ]);
  });

  it('reports a bad line and a record without the field, and reads on', () => {
    const { status, lines, stderr } = read(
      `{"id":"${A}"}\n{"id":"${A}",\n{"n":1}\n{"id":"x\n{"id" 5}\n{"id":"${B}"}\n{"id":`,
    );
    expect([status, lines, stderr.match(/line \d/g)]).toEqual([
      1,
      [A, B],
      ['line 2', 'line 3', 'line 4', 'line 5', 'line 7'],
    ]);
  });

  it.each([
    [`[\n{"id":"${A}"},\n{"id":"${B}"}\n`, undefined, 'line 4: not JSON'],
    [`[\n{"id":"${A}"}\n{"id":"${B}"}]`, undefined, 'line 3: not JSON'],
    [`{"a":"${A}","b":{"c":1}}`, undefined, 'the fields a, b.c: name one with --column'],
    [`{"a":"${A}","b":{"c":1}}`, 'id', 'no field is named id; the first record has a, b.c'],
    [`Orders\n[\n{"id":"${A}"}]`, 'id', 'line 2 looks like the start of JSON'],
    ['['.repeat(1e7), 'id', 'more than 100 levels'],
    [gzipSync(`${A}\n`.repeat(9)).subarray(0, -9), undefined, 'cut short'],
  ])('stops at case %#, and names the cause', (input, column, message) => {
    expect(read(input, column)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('a table', () => {
  it.each([
    [
      'psql, of one column',
      `                  id                  \n${rule}\n ${A}\n \n ${B}\n(3 rows)\n\nTime: 0.4 ms\n`,
    ],
    [
      'psql, with a bar in a cell',
      `SET\n item |  id\n------+${rule}\n a|b  | ${A}\n 茶   | ${B}\n x    | \n(3 rows)\n`,
      'id',
    ],
    ['psql, unaligned', `item|id\na|${A}\nb|${B}\n(2 rows)\n`, 'id'],
    [
      'psql, expanded',
      `-[ RECORD 1 ]---\nid   | ${A}\nitem | a\n-[ RECORD 2 ]---\nid   | ${B}\nitem | b\n`,
      'ID',
    ],
    [
      'mysql',
      `+${rule}+\n| id |\n+${rule}+\n| 0x${A.replaceAll('-', '')} |\n| NULL |\n| ${B} |\n+${rule}+\n3 rows in set (0.00 sec)\n`,
    ],
    [
      'psql, between prompts',
      `shop=# select id\nshop-# from o;\n id\n${rule}\n ${A}\n ${B}\n(2 rows)\n\nshop=# \n`,
    ],
    [
      'mysql, with no header',
      `+---+${rule}+\n| 1 | ${A} |\n| 2 | ${B} |\n+---+${rule}+\n`,
      'Column 2',
    ],
    [
      'sqlite3, with a cell like a prompt',
      `n    id\n---  ${rule}\na->  ${A}\nb    ${B}\nsqlite> `,
      'id',
    ],
    ['mysql, in batch mode', `n\tid\n1\t${A}\n2\tNULL\n3\t${B}\n`, 'id'],
    ['sqlite3, in columns', `n   id\n--  ${rule}\n1   ${A}\n2\n3   ${B}\n`, 'id'],
  ])('of %s reads as a clean list', (_, input, column) => {
    expect(read(input, column)).toMatchObject(CLEAN);
  });

  it('asks for a column where there are several, and reports what is no row', () => {
    const table = ` n | id\n---+${rule}\n 1 | ${A}\nERROR: canceled\n`;
    expect(read(table)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('columns n, id: name one with --column'),
    });
    expect(read(table, 'id')).toMatchObject({
      status: 1,
      lines: [A],
      stderr: expect.stringContaining('line 4: ERROR: canceled'),
    });
  });

  it.each([undefined, 'id'])('says that a frame has no header, for the column %s', (column) => {
    expect(read(`+---+${rule}+\n| 1 | ${A} |\n+---+${rule}+\n`, column)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the table has no header'),
    });
  });

  it('reports a row that is cut short, and reads the next', () => {
    const frame = `+${rule}+---+`;
    const table = [frame, '| id | n |', frame, `| ${B}`, `| ${A} | 2 |`, `| ${B} | 3`].join('\n');
    const { status, lines, stderr } = read(table, 'id');
    expect([status, lines, stderr.match(/line \d/g)]).toEqual([1, [A], ['line 4', 'line 6']]);
  });

  it('is not a list with a line of dashes in it', () => {
    expect(read(`${A}\n-----\n${B}\n`)).toMatchObject({ status: 1, lines: [A, '', B] });
  });
});

it.each([
  ['objectid', '\\x507f1f77bcf86cd799439011'],
  ['ulid', 'BinData(4, "AX8i4nmwfMOYxNwMDAc5jw==")'],
  ['snowflake', '0x0271065ac1020007'],
  ['ksuid', "X'0669f7efb5a1cd34b5f99d1154fb6853345c9735'"],
])('validates a %s in the literal %s, and no other width', (format, literal) => {
  expect([literal, '0x00'].map((id) => ids(['validate', format, id]).status)).toEqual([0, 1]);
});
