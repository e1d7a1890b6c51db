import { describe, expect, it } from 'vitest';
import { decodeText } from '../src/input/text/decode.js';
import { splitLines } from '../src/input/text/lines.js';
import { ids, shell } from './run.js';

const [A, B] = ['01ARZ3NDEKTSV4RRFFQ69G5FAV', '01FWHE4YDGFK1SHH6W1G60EECF'];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const CLEAN = { status: 0, lines: [A, B], stderr: '' };

const read = (input, ...flags) => ids(['convert', '--to', 'ulid', ...flags], input);

describe('a list', () => {
  it.each([
    ['with a BOM and CRLF', `\ufeff${A}\r\n${B}\r\n`],
    ['with CR and no last line end', `${A}\r${B}`],
    ['in UTF-16', utf16(`\ufeff${A}\r\n${B}\r\n`)],
    ['in big-endian UTF-16', utf16(`\ufeff${A}\n${B}`).swap16()],
    ['with padding', `\n  ${A}\xa0\t\n \n${B}\n\x1a`],
    ['quoted, with separators', `"${A}",\n;;\n“${B}”;;\n`],
    ['in a Markdown fence', ['```text', A, B, '```'].join('\n')],
    ['joined from two files', `\ufeff${A}\n\ufeff'${B}'\n`],
  ])('reads as a clean one %s', (_, input) => {
    const run = read(input);
    expect({ ...run, lines: run.lines.filter(Boolean) }).toMatchObject(CLEAN);
  });

  it.each([
    ['utf-16le', utf16(`${A}\n${B}`)],
    ['utf-16be', utf16(`${A}\n${B}`).swap16()],
    ['windows-1252', latin1(`${A}\xa0\n\x93${B}\x94`)],
  ])('in %s is read with the --encoding that the error names', (encoding, input) => {
    expect(read(input).stderr).toMatch(new RegExp(`--encoding.* ${encoding}`));
    expect(read(input, '--encoding', encoding)).toMatchObject(CLEAN);
  });

  it('is converted line for line, with a blank line for a header, a blank or a bad ID', () => {
    expect(read(`id\n${A}\n\nbad\nNULL\n${B}\n\n`).lines).toEqual(['', A, '', '', '', B, '']);
    expect(ids('sqids encode', '1\n\nx\n1 2 3\n').lines).toEqual(['Uk', '', '', '86Rf07']);
  });

  it('reads the same however its bytes arrive', async () => {
    for (const encoding of ['utf-8', 'utf-16le']) {
      const trickle = [...Buffer.from('\ufeffé1\r\n\r\nb😀\rc', encoding)].map((byte) =>
        Buffer.of(byte),
      );
      const lines = [];
      for await (const batch of splitLines(decodeText(trickle, encoding)))
        lines.push(...batch.entries);
      expect(lines.map(({ line, text }) => `${line} ${text}`)).toEqual([
        '1 é1',
        '2 ',
        '3 b😀',
        '4 c',
      ]);
    }
  });

  it('reports a line over 1 MiB, and reads on', () => {
    const { status, lines, stderr } = read(`${A}\n${' x'.repeat(2 ** 21)}\n${B}\nbad\n`);
    expect([status, lines, stderr.length < 500]).toEqual([1, [A, '', B, ''], true]);
    expect(stderr).toMatch(/line 2: .*over 1 MiB\n.*line 4: bad/);
  });

  it('stops at input that never ends a line', () => {
    expect(shell('ids validate ulid < /dev/zero', '--max-old-space-size=64')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('over 64 MiB'),
    });
  });

  it('points to --column where the first line looks like a header', () => {
    expect(read(`name,id\nAda,${A}\n`).stderr).toMatch(/line 1: name,id: .*--column/);
  });

  it('names a workbook for what it is', () => {
    expect(read('PK\x03\x04...')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('save it as CSV'),
    });
  });
});

describe('a column', () => {
  it.each([
    ['with commas', `name,id\n"Lovelace, Ada",${A}\nBob,${B}\n`],
    ['with semicolons and a hint', `sep=;\r\nsum;ID\r\n1,5;${A}\r\n2,5;${B}\r\n;\r\n`],
    [
      'with tabs and empty cells, in UTF-16',
      utf16(`\ufeffa\tb\tid\r\n\t\t${A}\r\nx\t\t\r\n\ty\t${B}\r\n`),
    ],
    [
      'under titles',
      `Export of 2 orders, by id and date\nID\n\n,,\nn, "Id" ,x\n1, "${A}" ,2\n3,${B}\n`,
    ],
    ['alone', `Orders\n"id"\n${A}\n\n${B}`],
    ['beside cells of several lines', `note,id\n"one\n""two""\nthree",${A}\n5" disk,${B}\n`],
    ['beside padded, quoted cells', `a, b, id\n1, "x, y" , ${A}\n "p, q", "r\ns", "${B}"\n`],
    ['beside misplaced quotes', `a,id,b\n"x" y,${A},"z"\n"Doe, "J" Jr",${B},z\n`],
    ['beside a legacy code page', latin1(`nom;id\nRen\xe9;${A}\nZo\xeb;${B}\n`)],
  ])('reads as a clean one %s', (_, input) => {
    expect(read(input, '--column', 'id')).toMatchObject(CLEAN);
  });

  it('finds a header in a legacy code page, or says how to', () => {
    expect(read(latin1(`n;R\xe9f\xe9rence\n1;${A}\n2;${B}`), '-c', 'référence')).toMatchObject(
      CLEAN,
    );
    const json = latin1(`{"n\xb0":"${A}"}\n{"n\xb0":"${B}"}\n`);
    expect(read(json, '-c', 'n°')).toMatchObject(CLEAN);
    const cyrillic = latin1(`\xc8\xec\xff;\xca\xee\xe4\n1;${A}\n2;${B}`);
    for (const name of ['код', 'номер'])
      expect(read(cyrillic, '-c', name)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/line 1.*--encoding/),
      });
    expect(read(cyrillic, '-c', 'код', '--encoding', 'windows-1251')).toMatchObject(CLEAN);
  });

  it('loses no row to a stray quote or a short row, and counts lines as an editor does', () => {
    const { status, lines, stderr } = read(
      `a,id\n"x\ny",bad\n"open,${A}\nok,${A}\nTotal\n"z",${B}\n`,
      '-c',
      'id',
    );
    expect([status, lines]).toEqual([1, [A, B]]);
    expect(stderr).toMatch(
      /line 2: bad.*\n.*line 4: .*quote.*\n.*line 6: Total: the row ends before column 2\n$/,
    );
  });

  it('reads cells of several lines across the blocks of a long file', () => {
    const { status, lines } = read(`note,id\n${`"a\nb",${A}\n`.repeat(5000)}`, '-c', 'id');
    expect([status, lines.length]).toEqual([0, 5000]);
  });

  it.each([
    [`Title\na,b\n1,${A}\n`, 'no column is named id; line 2 looks like the header, and has a, b'],
    [`\nID,Id\n${A},${B}\n`, 'line 2: columns 1 and 2 are both named id'],
  ])('names the cause for %j', (input, message) => {
    expect(read(input, '-c', 'id')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

it('writes all of its output when standard error is closed', () => {
  const input = `(echo n,id; yes '1,${A}\n2,bad' | head -50000)`;
  const { stdout } = shell(
    `{ ${input} | ids convert --to uuid -c id --rewrite 2>&1 >&3 | true; } 3>&1 | wc -l`,
  );
  expect(stdout).toBe('50001\n');
});
