// Every name that an error suggests works when it is pasted into a shell.
import { expect, it } from 'vitest';
import { ids, shell } from './run.js';

const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
const QUERY = `select *\r\nfrom shop.users\twhere name = 'O\\u0041' and ${'x = "$1" and '.repeat(20)}1`;
const rule = '-'.repeat(26);

it.each([
  ['rows under a query', JSON.stringify({ [QUERY]: [{ key: ULID }] })],
  ['keys with dots and dollars', JSON.stringify({ 'a.b': { $key: ULID } })],
  ['a wrapper key that is not first', `{"_id":{"x":"${ULID}","$oid":"${ULID}"}}`],
  ['a CSV', `Orders\n------\n"Order\nkey";it's;-x;é\n${Array(4).fill(ULID).join(';')}\n`],
  ['a legacy code page', Buffer.from(`cl\xe9;n\xb0\n${ULID};${ULID}\n`, 'latin1')],
  ["sqlite3's columns", `${'order key'.padEnd(28)}owner\n${rule}  ${rule}\n${ULID}  ${ULID}\n`],
  ['mysql', `+${rule}+\n| key |\n+${rule}+\n| ${ULID} |\n+${rule}+\n`],
  ["psql's expanded form", `-[ RECORD 1 ]--\norder key | ${ULID}\n`],
])('suggests names that work, for %s', (_, input) => {
  const { stderr } = ids('convert --to ulid -c wrong', input);
  const names = / has (.*?)(?: \(name the file's.*)?\n/.exec(stderr)[1].split(', ');
  const feed = `echo ${Buffer.from(input).toString('base64')} | base64 -d`;
  for (const name of names)
    expect(shell(`${feed} | ids convert --to ulid -c ${name}`)).toMatchObject({
      status: 0,
      stdout: `${ULID}\n`,
    });
});
