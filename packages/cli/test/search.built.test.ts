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

it.each(['--format=gnu', '--format=pax', '--format=v7', '-z'])(
  'searches the output of tar %s',
  (flag) => {
    const archive = tar({ 'empty.log': '', 'a.log': `idle\nlast ${UUID}`, 'b.log': LINE }, flag);
    expect(ids(`grep -n ${UUID}`, archive)).toMatchObject({
      status: 0,
      stdout: `a.log:2:last ${UUID}\nb.log:1:${LINE}`,
      stderr: '',
    });
    expect(ids('grep 01ARZ3NDEKTSV4RRFFQ69G5FAV', archive)).toMatchObject({
      status: 1,
      stderr: '',
    });
    expect(ids('validate uuid', archive)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('tar -xOf'),
    });
  },
);

it('names the archive and the file, also one that ends with an ID at the end of a block', () => {
  const file = join(folder, 'logs.tar');
  const id = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
  writeFileSync(file, tar({ 'a.log': id.padStart(512), 'b.log': 'idle' }));
  expect(JSON.parse(ids(['find', '--json', file]).stdout)).toMatchObject({
    id,
    file: `${file}/a.log`,
  });
});

it('searches compressed files and archives inside an archive, however the bytes arrive', async () => {
  const inner = tar({ 'app.log': 'idle\n'.repeat(300), 'old.log.gz': gzipSync(LINE) });
  const bytes = gzipSync(tar({ 'inner.tar': inner, 'last.log': LINE }));
  for (const size of [1, 100, bytes.length]) {
    const { status, output } = await runHere(`grep ${UUID}`, bytes, size);
    expect([status, `${output}`]).toEqual([0, `inner.tar/old.log.gz:${LINE}last.log:${LINE}`]);
  }
});

it('reports each file of an archive that it cannot read, and searches the others', () => {
  const filler = Buffer.alloc(300_000, 'x');
  const members = {
    'a.zip': Buffer.concat([Buffer.from('PK\x03\x04'), filler]),
    'b.gz': Buffer.concat([Buffer.from('1f8b', 'hex'), filler]),
    'c.log': LINE,
  };
  expect(ids('find', tar(members))).toMatchObject({
    status: 2,
    lines: [UUID],
    stderr: expect.stringMatching(/^ids: a.zip: .*\nids: b.gz: .*\n$/),
  });
});

it('exits with 2 for an archive that is cut anywhere, even after a match', async () => {
  const archive = tar({ 'a.log': LINE, 'b.log': 'idle\n'.repeat(200) }, '--format=pax');
  const end = archive.lastIndexOf('idle') + 512;
  for (let length = 256; length < end; length += 256)
    expect(await runHere('find', archive.subarray(0, length))).toMatchObject({
      status: 2,
      errors: expect.stringContaining('cut short'),
    });
});

it('tells zlib from text that starts with the same two bytes', () => {
  for (const text of [Buffer.from(`xک ${LINE}`), Buffer.from(`x\x9cur ${LINE}`, 'latin1')])
    expect(ids('find', text)).toMatchObject({ status: 0, lines: [UUID] });
  for (const level of [0, 1, 6, 9])
    expect(ids('find', deflateSync(LINE.repeat(99), { level })).stderr).toContain('zlib');
});
