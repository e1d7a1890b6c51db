import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { scratchFolder } from '@ids/testing/loopback';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../../bootstrap/src/workspace.js';

it('lets one process at a time pack, even after a process died with the lock', async () => {
  const cwd = scratchFolder('lock');
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'log'), '');
  const run = (work) =>
    promisify(execFile)(
      process.execPath,
      [
        '--input-type=module',
        '-e',
        `import { appendFileSync } from 'node:fs';
        import { withLock } from '${new URL('../src/lock.js', import.meta.url)}';
        withLock('lock', () => { ${work} });`,
      ],
      { cwd },
    );
  const slow = `appendFileSync('log', '(');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
    appendFileSync('log', ')');`;
  await run('process.exit()');
  await run(slow);
  await Promise.all([run(slow), run(slow), run(slow)]);
  expect(readFileSync(join(cwd, 'log'), 'utf8')).toBe('()()()()');
});

it('does not publish when npm took --scope for its own option', () => {
  const args = ['run', 'release', '--registry', 'http://127.0.0.1:9', '--scope', '@acme'];
  const { status, stderr } = spawnSync('npm', args, { cwd: ROOT, encoding: 'utf8' });
  expect(stderr).toContain('npm run release -- --registry');
  expect(status).toBe(2);
});
