// "No match" means that every byte was read as text. system/packed.test.ts has the real compressors.
import { deflateSync, gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { ids } from './run.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const LINE = `saw ${UUID}\n`;
const QUIET = 'nothing here, and nothing there\n';
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const wide = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['gzip inside gzip', gzipSync(gzipSync(gzipSync(LINE)))],
  ['a second member', join(gzipSync(QUIET), gzipSync(LINE))],
  ['gzip that is padded with NULs', join(gzipSync(LINE), Buffer.alloc(200_000))],
  ['UTF-16 inside gzip', gzipSync(wide(`\ufeff${LINE}`))],
])('searches %s', (_, input) => {
  expect(ids(`grep ${UUID}`, input)).toMatchObject({ status: 0, stdout: LINE, stderr: '' });
});

it.each([
  ['after its end', join(gzipSync(QUIET), Buffer.alloc(200_000), gzipSync(LINE))],
  ['damaged', join(gzipSync(QUIET), LINE)],
  ['part of it is gzip', join(QUIET, gzipSync(LINE.repeat(9)))],
  ['part of it is UTF-16', join(QUIET.repeat(99), wide(LINE))],
  ['part of it is UTF-8', join(wide(`\ufeff${QUIET}`), LINE)],
  ['zlib', deflateSync(LINE.repeat(9))],
  ['times over', Array.from({ length: 9 }).reduce((bytes) => gzipSync(bytes), LINE)],
])('exits with 2, and says "%s", where it could not read all', (message, input) => {
  for (const call of [`grep ${UUID}`, 'find'])
    expect(ids(call, input)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it('exits with 2 for a part that it could not read, even with a match', () => {
  expect(ids('find', join(LINE, gzipSync(LINE.repeat(9))))).toMatchObject({
    status: 2,
    lines: [UUID],
  });
});

it('searches UTF-16 that has no byte-order mark only with --encoding', () => {
  for (const call of [`grep ${UUID}`, 'find']) {
    expect(ids(call, wide(LINE))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--encoding'),
    });
    expect(ids(`${call} --encoding utf-16le`, wide(LINE)).stdout).toContain(UUID);
  }
});
