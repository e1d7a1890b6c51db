// Files from the real compressors.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { systemProgram } from '@ids/testing/toolbox';
import { expect, it } from 'vitest';
import { ids } from '../test/run.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const LINE = `saw ${UUID}\n`;
const LOG = `${'idle\n'.repeat(1e5)}${randomBytes(3e5).toString('base64')}\n${' '.repeat(5e5)}\n${LINE}`;
const PACKAGES = { xz: 'xz-utils', pzstd: 'zstd' };

function pack(command, input = LOG) {
  const [name, ...args] = command.split(' ');
  return execFileSync(systemProgram(name, PACKAGES[name] ?? name), args, { input, stdio: 'pipe' });
}

const COMMANDS = ['zstd', 'xz', 'bzip2', 'lz4 -c'];

it.each([...COMMANDS, 'pzstd -c', 'zstd --long=30', 'xz --format=lzma', 'lz4 -lc'])(
  'reads the output of %s',
  (command) => {
    const input = pack(command, LINE);
    expect(ids(['grep', UUID], input)).toMatchObject({ status: 0, stdout: LINE, stderr: '' });
    expect(ids('validate uuid', pack(command, UUID)).status).toBe(0);
  },
);

it.each(COMMANDS)('reads several streams of %s, and layers around and inside it', (command) => {
  const streams = Buffer.concat(['a\n', '', LOG].map((text) => pack(command, text)));
  for (const input of [streams, pack('gzip', pack(command, pack('gzip')))])
    expect(ids(['grep', UUID], input)).toMatchObject({ status: 0, stdout: LINE, stderr: '' });
});

it.each(COMMANDS)('rejects %s that is cut short, changed or followed by text', (command) => {
  const bytes = pack(command, LINE + LOG);
  const changed = Buffer.from(bytes).fill(7, 100_000, 100_100);
  for (const input of [
    bytes.subarray(0, -1000),
    changed,
    Buffer.concat([bytes, Buffer.from(LINE)]),
  ])
    expect(ids(['grep', '-c', UUID], input)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('input is damaged'),
    });
});

it.each(COMMANDS)('names %s if it is not installed', (command) => {
  expect(ids('find', pack(command, LINE), { PATH: '/nowhere' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`install the ${command.split(' ')[0]} program`),
  });
});
