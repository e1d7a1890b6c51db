// Puts a release's tests in a scratch folder, with today's packages linked in beside them.
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractRelease } from '@ids/testing/releases';
import { ROOT } from '../../bootstrap/src/workspace.js';

const LINKED = ['src', 'dist', 'node_modules', 'package.json', 'postgres.sql', 'tsconfig.json'];
/** These test the repository's own files and tools, not the packages. */
const LEFT_OUT = [
  'packages/web',
  'tooling/bench',
  'tooling/release',
  ...['api', 'docs', 'formats', 'hover', 'survivors'].map(
    (name) => `tooling/e2e/test/${name}.test.ts`,
  ),
];

/** Points type tests at the built entries, since a source file may have moved. */
function useBuiltTypes(tests: string): void {
  for (const name of readdirSync(tests).filter((each) => each.endsWith('.test-d.ts'))) {
    const text = readFileSync(join(tests, name), 'utf8');
    writeFileSync(join(tests, name), text.replace(/'\.\.\/src\/(?:\w+\/)?/g, "'../dist/"));
  }
}

export function prepareTests(commit: string, folder: string): void {
  extractRelease(commit, folder, 'packages', 'tooling', 'tsconfig.base.json');
  for (const path of LEFT_OUT) rmSync(join(folder, path), { recursive: true, force: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const packages = readdirSync(join(folder, 'packages')).map((name) => `packages/${name}`);
  for (const path of packages) useBuiltTypes(join(folder, path, 'test'));
  for (const path of [...packages, 'tooling/e2e', 'tooling/example-app']) {
    for (const name of LINKED) {
      rmSync(join(folder, path, name), { recursive: true, force: true });
      if (existsSync(join(ROOT, path, name)))
        symlinkSync(join(ROOT, path, name), join(folder, path, name));
    }
  }
}
