// Literal searches and tar archives, checked against the real `grep` and `tar`.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { afterAll, expect, it } from 'vitest';
import { runHere } from './in-process.js';
import { ids } from './run.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const LINE = `saw ${UUID}\n`;
const grep = (flag, pattern, input) =>
  spawnSync('grep', [flag, '-e', pattern], { input, encoding: 'utf8' });

it.each(['cus_NffrFeUfNV2Hib', 'k3Xq9Zb1Lm', '7K3M-9QXD-2F44', '86Rf07', 'Zoë (a.b) [1]{2}|\\'])(
  'searches for %s literally, and says so',
  (text) => {
    const log = `a ${text} b\nidle\nx${text}y\n${text.toLowerCase()}\n${text.slice(1)}\n`;
    const { stdout } = grep('-F', text, log);
    const stderr = expect.stringContaining('literally');
    expect(ids(['grep', text], log)).toMatchObject({ status: 0, stdout, stderr });
    const pattern = ids(['pattern', text]);
    expect(pattern).toMatchObject({ status: 0, stderr });
    expect(grep('-E', pattern.lines[0], log)).toMatchObject({ stdout, stderr: '' });
  },
);

it('rejects empty text, and text that does not match --from', () => {
  for (const command of ['grep', 'pattern'])
    for (const args of [[''], ['--from', 'ulid', 'cus_Nff']])
      expect(ids([command, ...args], 'a\n')).toMatchObject({ status: 2, stdout: '' });
});

it('finds long literal text across the chunks of a very long line', async () => {
  const text = '.,!'.repeat(400);
  const input = Buffer.from(`${'a'.repeat(20 * 65_536 - 1000)}${text}${'a'.repeat(99_999)}`);
  expect(`${(await runHere(`grep -c ${text}`, input, 65_536)).output}`).toBe('1\n');
});

const folder = mkdtempSync(join(tmpdir(), 'ids-tar-'));
afterAll(() => rmSync(folder, { recursive: true }));

function tar(members, ...flags) {
  for (const [name, bytes] of Object.entries(members)) writeFileSync(join(folder, name), bytes);
  return execFileSync('tar', ['-C', folder, '-cf', '-', ...flags, ...Object.keys(members)]);
}

it.each(['--format=gnu', '--format=pax', '-z'])('searches the output of tar %s', (flag) => {
  const archive = tar({ 'empty.log': '', 'app.log': `idle\n${LINE}` }, flag);
  expect(ids(`grep ${UUID}`, archive)).toMatchObject({ status: 0, stdout: LINE, stderr: '' });
  expect(ids('find', archive).lines).toEqual([UUID]);
  expect(ids('grep 01ARZ3NDEKTSV4RRFFQ69G5FAV', archive)).toMatchObject({ status: 1, stderr: '' });
  expect(ids('validate uuid', archive)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('tar -xOf'),
  });
});

it("prints a member's first and last lines without the tar headers around them", async () => {
  const archive = tar({ 'a.log': `${LINE}last ${UUID}`, 'b.log': LINE });
  expect(`${(await runHere(`grep ${UUID}`, archive)).output}`).toBe(`${LINE}last ${UUID}\n${LINE}`);
  expect(`${(await runHere(`grep -c ${UUID}`, archive)).output}`).toBe('3\n');
});

it('exits with 2 if nothing matches and a member is compressed, however the bytes arrive', async () => {
  const archive = tar({ 'app.log': 'idle\n'.repeat(300), 'old.log.gz': gzipSync(LINE.repeat(9)) });
  const errors = expect.stringContaining('gzip (old.log.gz)');
  for (const bytes of [archive, gzipSync(archive), tar({ 'inner.tar': archive })])
    for (const size of [100, 513, bytes.length])
      expect(await runHere('find', bytes, size)).toMatchObject({ status: 2, errors });
  expect(ids('find', tar({ 'old.log.gz': gzipSync(LINE), 'app.log': LINE })).status).toBe(0);
});

it('tells zlib from text that starts with the same two bytes', () => {
  for (const text of [Buffer.from(`xک ${LINE}`), Buffer.from(`x\x9cur ${LINE}`, 'latin1')])
    expect(ids('find', text)).toMatchObject({ status: 0, lines: [UUID] });
  for (const level of [0, 1, 6, 9])
    expect(ids('find', deflateSync(LINE.repeat(99), { level })).stderr).toContain('zlib');
});
