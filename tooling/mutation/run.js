// `pnpm test:mutation <folder> [Stryker's flags]`. Stryker is installed here on the first run.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const here = import.meta.dirname;
const [folder = '', ...flags] = process.argv.slice(2);
if (!/^packages\/[^/]+\/src\b/.test(folder) || !existsSync(folder)) {
  console.error('usage: pnpm test:mutation <folder>, such as packages/core/src/random');
  process.exit(2);
}
execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit'], { cwd: here, stdio: 'inherit' });
const stryker = join(here, 'node_modules/@stryker-mutator/core/bin/stryker.js');
const args = [stryker, 'run', join(here, 'stryker.config.js'), ...flags];
const env = { ...process.env, MUTATE: folder };
process.exitCode = spawnSync(process.execPath, args, { env, stdio: 'inherit' }).status ?? 1;
