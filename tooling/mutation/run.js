// `pnpm test:mutation [group] [Stryker's flags]`. Installs Stryker here the first time.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { GROUP_NAMES } from './groups.js';

const here = import.meta.dirname;
const stryker = join(here, 'node_modules/@stryker-mutator/core/bin/stryker.js');
const [group, ...flags] = process.argv.slice(2);

if (group !== undefined && !GROUP_NAMES.includes(group)) {
  console.error(`The group must be one of ${GROUP_NAMES.join(', ')}; got ${group}`);
  process.exit(2);
}
if (!existsSync(stryker)) {
  execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit'], { cwd: here, stdio: 'inherit' });
}
for (const name of group ? [group] : GROUP_NAMES) {
  const args = [stryker, 'run', join(here, 'stryker.config.js'), ...flags];
  const { status } = spawnSync(process.execPath, args, {
    cwd: join(here, '../..'),
    env: { ...process.env, MUTATION_GROUP: name },
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
