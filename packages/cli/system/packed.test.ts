// Files from the real compressors, on the workspace's Node and on one that has zstd.
import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { NODE_LTS, systemProgram } from '@ids/testing/toolbox';
import { expect, it } from 'vitest';
import { CLI } from '../test/run.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const LINE = `saw ${UUID}\n`;
/** Text that packs well, text that does not, and one byte repeated: zstd has a kind of block for each. */
const LOG = `${'idle\n'.repeat(1e5)}${randomBytes(3e5).toString('base64')}\n${' '.repeat(5e5)}\n${LINE}`;
const PACKAGES = { xz: 'xz-utils', pzstd: 'zstd' };

function pack(command, input = LOG) {
  const [name, ...args] = command.split(' ');
  return execFileSync(systemProgram(name, PACKAGES[name] ?? name), args, { input, stdio: 'pipe' });
}

function run(node, args, input) {
  return spawnSync(node, [CLI, ...args], { input, encoding: 'utf8' });
}

it.each([
  ['bzip2', 'bzip2 -dc'],
  ['xz', 'xz -dc'],
  ['xz --format=lzma', 'xz -dc'],
  ['lz4 -c', 'lz4 -dc'],
  ['lz4 -lc', 'lz4 -dc'],
])('rejects the output of %s, and names %s', (command, advice) => {
  const input = pack(command, LINE);
  for (const args of [['grep', UUID], ['find'], ['validate', 'uuid']]) {
    expect(run(process.execPath, args, input)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(advice),
    });
  }
});

it("reads zstd, or names it where the workspace's Node cannot", () => {
  const hasZstd = 'createZstdDecompress' in process.getBuiltinModule('node:zlib');
  expect(run(process.execPath, ['grep', UUID], pack('zstd', LINE))).toMatchObject(
    hasZstd
      ? { status: 0, stdout: LINE }
      : { status: 2, stderr: expect.stringContaining('zstd -dc') },
  );
});

it.each([
  ['one frame', () => pack('zstd')],
  ['no checksum', () => pack('zstd --no-check')],
  ['skippable frames', () => pack('pzstd -c')],
  ['three frames', () => Buffer.concat(['a\n', '', LOG].map((text) => pack('zstd', text)))],
  ['gzip around it and inside it', () => pack('gzip', pack('zstd', pack('gzip')))],
])('reads zstd with %s', (_, make) => {
  expect(run(NODE_LTS, ['grep', UUID], make())).toMatchObject({
    status: 0,
    stdout: LINE,
    stderr: '',
  });
});

it.each([
  ['cut short', (bytes) => bytes.subarray(0, -1000)],
  ['followed by text', (bytes) => Buffer.concat([bytes, Buffer.from(LINE)])],
  ['changed', (bytes) => bytes.fill(7, 100_000, 100_100)],
])('rejects zstd that is %s', (_, damage) => {
  expect(run(NODE_LTS, ['grep', '-c', UUID], damage(pack('zstd')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('zstd input is damaged'),
  });
});
