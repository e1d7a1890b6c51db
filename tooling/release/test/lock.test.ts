import { execFile } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { scratchFolder } from '@ids/testing/loopback';
import { expect, it, onTestFinished } from 'vitest';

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
