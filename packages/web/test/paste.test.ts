// What the page makes of pasted text. The files in `shells` are real output of psql 15 and MariaDB's mysql.
import { readFileSync } from 'node:fs';
import { inspectColumn } from '@ids/inspect';
import { expect, it } from 'vitest';
import { isLog, toLines } from '../src/inspect/lines.js';
import { readTable } from '../src/inspect/table.js';

const [A, B] = ['01HWRQ6W00C3T8N5XK2M7VQ9RD', '01HWRQDK7Q2XH9M4CV6T1NB8KA'];
const shell = (name) =>
  readFileSync(new URL(`../../inspect/test/shells/${name}.txt`, import.meta.url), 'utf8');

/** Returns `log`, or the table's names and a column's format, count and bad lines. */
function read(text, name) {
  const { names, valuesOf, likeliest } = readTable(toLines(text));
  const values = valuesOf(name ? names.indexOf(name) : likeliest);
  if (names.length === 1 && isLog(values)) return 'log';
  const { format, count, outliers } = inspectColumn(values.map((value) => value.text));
  return [`${names}`, format, count, ...outliers.map(({ index }) => values[index].number)];
}

it.each([
  ['psql-one', ['id', 'uuid', 4]],
  ['mysql-one', ['id', 'uuid', 4]],
  ['mysql-piped-one', ['owner', 'ulid', 3]],
  ['mysql-unnamed-one', ['', 'uuid', 4]],
])('reads %s as one clean column', (name, expected) => {
  expect(read(shell(name))).toEqual(expected);
});

it.each([
  'psql',
  'psql-csv',
  'psql-expanded',
  'psql-unicode',
  'mysql',
  'mysql-piped',
  'mysql-vertical',
])('offers each column of %s, and starts with one of IDs', (name) => {
  for (const text of [shell(name), shell(name).replaceAll('\n', '\r\n')]) {
    expect([read(text), read(text, 'owner')]).toEqual([
      ['n,name,id,owner', 'uuid', 4],
      ['n,name,id,owner', 'ulid', 3],
    ]);
  }
});

it.each([
  [
    "a table between psql's prompts",
    `shop=# select id from orders where owner <> '${A}';\n${shell('psql-one')}shop=# `,
    ['id', 'uuid', 4],
  ],
  ['a frame with no header', shell('mysql-unnamed'), ['Column 1,Column 2', 'uuid', 4]],
  ['a damaged cell', shell('psql').replace('bdee', 'bde '), ['n,name,id,owner', 'uuid', 3, 4]],
  ["a spreadsheet's header", `Order ID\n${A}\n${B}`, ['Order ID', 'ulid', 2]],
  [
    'a header in another language',
    `Numéro de commande\n${A}\n${B}`,
    ['Numéro de commande', 'ulid', 2],
  ],
  ['a damaged first value', 'rdueUig\nET8EXjRH\n5YHY0trS\n29KyUwa_', ['', undefined, 3, 1]],
  ['a header as long as its numbers', 'amount\n120000\n340000', ['amount', 'number', 2]],
  ['a link with a label', `[my order](https://a.example/${A})`, ['', 'ulid', 1]],
  ['a missing first value', `undefined\n${A}\n${B}`, ['', 'ulid', 2, 1]],
  ['a list with a line of dashes', `${A}\n${B}\n${'-'.repeat(26)}\n${A}`, ['', 'ulid', 3, 3]],
  [
    'cells with a line break',
    `Note\tKey\n"a\nb"\t${A}\nc\t${B}\nTotal`,
    ['Note,Key', 'ulid', 2, 5],
  ],
  ['cells with no header', `Ada\t${A}\nGrace\t${B}`, ['Column 1,Column 2', 'ulid', 2]],
  [
    'cells of random text',
    'Name;Key\nAda;x9_qWKXzJ4i0\nGrace;K8Bb5jdHi-7T',
    ['Name,Key', undefined, 2],
  ],
  ['a list of links', `https://a.example/${A}\nhttps://a.example/${B}`, ['', 'ulid', 2]],
])('reads %s', (_, text, expected) => {
  expect(read(text)).toEqual(expected);
});

it.each([
  ['one-word lines', `Restarting\nProcessing\nConnecting\npaid ${A}`],
  [
    'lines that start with a URL',
    `https://a.example/${A} 200 12ms\nhttps://a.example/${B} 404 3ms`,
  ],
  ['a comma in each time', `10:00:01,123 paid ${A}\n10:00:02,456 paid ${B}`],
  ['tabs', `10:00:01\tINFO\torder=${A}\n10:00:02\tWARN\torder=${B}\n10:00:03\tINFO\tdone`],
  ['JSON lines', `{"n":1,"id":"${A}"}\n{"n":2,"id":"${B}"}`],
  ['an underlined title', `Run\n---\npaid ${A}\nsent ${B}`],
  ['one line', `${A}, ${B}`],
])('reads a log with %s as a log', (_, text) => {
  expect(read(text)).toBe('log');
});

it("reads the columns on each side of a line break in mysql's cell", () => {
  expect(['id', 'owner'].map((name) => read(shell('mysql-lines'), name))).toEqual([
    ['n,id,note,owner', 'uuid', 4],
    ['n,id,note,owner', 'ulid', 3],
  ]);
});
