// What the real shells print, in each of their modes.
import { execFileSync } from 'node:child_process';
import { startMariaDb, startPostgres } from '@ids/testing/servers';
import { systemProgram } from '@ids/testing/toolbox';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ids } from '../test/run.js';

const [A, B] = ['017f22e2-79b0-7cc3-98c4-dc0c0c07398f', '919108f7-52d1-4320-9bac-f847db4148a8'];
const hex = (id) => id.replaceAll('-', '');
const rowsOf = (literal) =>
  `SELECT 'a | b' AS item, ${literal(A)} AS id UNION ALL SELECT 'none', NULL UNION ALL SELECT 'thé 茶', ${literal(B)}`;
let postgres;
let mariadb;

beforeAll(async () => {
  [postgres, mariadb] = [await startPostgres(), await startMariaDb()];
});
afterAll(() => Promise.all([postgres?.stop(), mariadb?.stop()]));

const psql =
  (...flags) =>
  (sql) =>
    postgres.shell(...flags, '-c', sql);
const mysql =
  (...flags) =>
  (sql) =>
    mariadb.shell(...flags, '--default-character-set=utf8mb4', '-e', sql);
const sqlite = (mode) => (sql) =>
  execFileSync(systemProgram('sqlite3', 'sqlite3'), ['-header', mode, ':memory:', sql], {
    encoding: 'utf8',
  });
const text = (id) => `'${id}'`;

it.each([
  ['psql', psql(), (id) => `'${id}'::uuid`],
  ['psql, of bytea', psql(), (id) => `'\\x${hex(id)}'::bytea`],
  ['psql, with a frame', psql('-P', 'border=2'), text],
  ['psql, in Unicode', psql('-P', 'linestyle=unicode'), text],
  ['psql -x', psql('-x'), text],
  ['mysql -t', mysql('-t'), text],
  ['mysql -t, of bytes', mysql('-t', '--binary-as-hex'), (id) => `UNHEX('${hex(id)}')`],
  ['mysql, to a pipe', mysql(), text],
  ['mysql -E', mysql('-E'), text],
  ...['-table', '-box', '-column', '-markdown', '-json'].map((mode) => [
    `sqlite3 ${mode}`,
    sqlite(mode),
    text,
  ]),
])('reads %s by column, and alone with none named', (_, shell, literal) => {
  const expected = { status: 0, lines: [A, B], stderr: '' };
  expect(ids('convert --to uuid --column id', shell(rowsOf(literal)))).toMatchObject(expected);
  // Piped from mysql, one column is a list, whose header and null each become a blank line.
  const alone = ids('convert --to uuid', shell(`SELECT id FROM (${rowsOf(literal)}) AS t`));
  expect({ ...alone, lines: alone.lines.filter(Boolean) }).toMatchObject(expected);
});
