import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, expect, it } from 'vitest';
import { runHere } from './in-process.js';
import { ids } from './run.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const TYPE_ID = 'user_01fwhe4ydgfk1shh6w1g60eecf';
const KEY = 'acme_0000000000000000000000000000002C8GjS';
const LINES = [
  `café GET /u/${TYPE_ID}?key=${KEY}`,
  'build 0669f7efb5a1cd34b5f99d1154fb6853345c9735 of 175928847299117063',
  `WHERE id IN ('${UUID.toUpperCase()}', '${UUID}')\r`,
  `trace=${UUID.replaceAll('-', '')}`,
];
const LOG = LINES.join('\n');

const folder = mkdtempSync(join(tmpdir(), 'ids-logs-'));
afterAll(() => rmSync(folder, { recursive: true }));
const [plain, packed, wide] = [LOG, gzipSync(LOG), Buffer.from(`\ufeff${LOG}`, 'utf16le')].map(
  (bytes, i) => {
    writeFileSync(join(folder, `${i}`), bytes);
    return join(folder, `${i}`);
  },
);

it('prints each ID, and of an API key only its hint', () => {
  const found = [TYPE_ID, 'acme_…8GjS', UUID.toUpperCase(), UUID];
  expect(ids(['find', plain, packed, wide]).lines).toEqual([...found, ...found, ...found]);
  expect(ids(['find', '--unique', plain, wide]).lines).toEqual(found.slice(0, 3));
  expect(ids('find --format snowflake,apikey --format typeid', LOG).lines).toEqual([
    ...found.slice(0, 2),
    '175928847299117063',
  ]);
  const time = '2022-02-22T19:22:22.000Z';
  expect(
    ids(['find', '--json', packed])
      .lines.slice(0, 3)
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { id: TYPE_ID, file: packed, line: 1, format: 'typeid', time },
    { id: found[1], file: packed, line: 1, format: 'apikey' },
    { id: found[2], file: packed, line: 3, format: 'uuid', time },
  ]);
});

it('prints each line that holds an ID in any form', () => {
  expect(ids(`grep -n ${TYPE_ID}`, LOG).lines).toEqual(
    [0, 2, 3].map((i) => `${i + 1}:${LINES[i]}`),
  );
  expect(ids(['grep', UUID, wide]).lines).toEqual([LINES[0], LINES[2], LINES[3]]);
  expect(ids(['grep', '-c', '0ujtsYcgvSTl8PAuAdqWYSMnLOv', plain, packed]).lines).toEqual([
    `${plain}:1`,
    `${packed}:1`,
  ]);
  expect(ids('grep -c --from dotnet e2227f01b079c37c98c4dc0c0c07398f', LOG).lines).toEqual(['3']);
});

it('exits with 1 for no match, and 2 for a wrong call or a missing file', () => {
  const calls = [
    'find',
    `grep ${UUID}`,
    'find --format nanoid',
    'grep --from ulid not-an-id',
    'grep BinData(3,"AX8i4nmwfMOYxNwMDAc5jw==")',
    'grep',
  ];
  expect(calls.map((call) => ids(call, 'nothing\n').status)).toEqual([1, 1, 2, 2, 2, 2]);
  expect(ids(['grep', '-c', UUID, join(folder, 'missing'), plain])).toMatchObject({
    status: 2,
    lines: [`${plain}:3`],
  });
});

it('prints the same however the bytes arrive', async () => {
  const piece = fc.oneof(
    fc.constantFrom(...LINES, '\n', `x${UUID}`, `${UUID}0`),
    fc.nat(700).map((length) => 'y'.repeat(length)),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(piece, { minLength: 1, maxLength: 20 }),
      fc.integer({ min: 1, max: 900 }),
      async (pieces, size) => {
        const bytes = Buffer.from(`${pieces.join(' ')} `);
        for (const call of ['find --json', `grep -n ${UUID}`]) {
          expect(await runHere(call, bytes, size)).toEqual(await runHere(call, bytes));
        }
      },
    ),
    { numRuns: 60 },
  );
});

it('shows the text around a match in a line over 1 MiB, once, and says so', async () => {
  const filler = (length) => '.'.repeat(length);
  for (const at of [0, 2 ** 20 - 20, 2 ** 20 + 65_530, 3e6]) {
    const input = Buffer.from(`a\n${filler(at)}${UUID}${filler(2e6)}${UUID}\n${TYPE_ID}\n`);
    const { output, errors } = await runHere(`grep -n ${UUID}`, input, 65_536);
    expect(`${output}`).toMatch(new RegExp(`^2:\\.{3,131}${UUID}\\.{131}\n3:${TYPE_ID}\n$`));
    expect(errors).toBe(
      'ids: line 2 is over 1 MiB, so only the text around its first match is shown\n',
    );
  }
});
