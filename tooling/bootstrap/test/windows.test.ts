// The platform is simulated, so this shows which program is started, and not that Windows runs it.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@ids/testing/loopback';
import { expect, it, onTestFinished } from 'vitest';

it('passes paths with spaces to pnpm whole, with no shell', () => {
  const folder = scratchFolder('Program Files');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules/npm/bin'), { recursive: true });
  const npm = 'console.log(JSON.stringify(process.argv.slice(-2)))';
  writeFileSync(join(folder, 'node_modules/npm/bin/npm-cli.js'), npm);
  symlinkSync(process.execPath, join(folder, 'node'));
  const program = `Object.defineProperty(process, 'platform', { value: 'win32' });
    process.execPath = ${JSON.stringify(join(folder, 'node'))};
    const { pnpm } = await import('${new URL('../src/workspace.js', import.meta.url)}');
    pnpm(['pack', 'My Temp & more'], 1);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
    env: {},
  });
  expect(JSON.parse(output)).toEqual(['pack', 'My Temp & more']);
});
