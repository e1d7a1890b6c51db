// `pnpm test:mutation [group] [Stryker's flags]`. Installs Stryker here the first time.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { EQUIVALENTS } from './equivalents.js';
import { GROUP_NAMES } from './groups.js';
import { faultsOf, review } from './survivors.js';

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
const summary = [];
for (const name of group ? [group] : GROUP_NAMES) {
  const report = join(here, `reports/${name}.json`);
  rmSync(report, { force: true });
  const args = [stryker, 'run', join(here, 'stryker.config.js'), ...flags];
  const { status } = spawnSync(process.execPath, args, {
    cwd: join(here, '../..'),
    env: { ...process.env, MUTATION_GROUP: name },
    stdio: 'inherit',
  });
  if (status !== 0 || !existsSync(report)) {
    console.error(`Stryker wrote no JSON report on ${name}.`);
    process.exit(1);
  }
  const result = review(JSON.parse(readFileSync(report, 'utf8')), EQUIVALENTS);
  // A flag may narrow the run to a few lines.
  const faults = faultsOf(result, flags.length === 0);
  const { caught, total, equivalent } = result;
  const score = ((100 * caught) / total).toFixed(1);
  summary.push(`${name}: ${score}%, ${caught} of ${total} caught, ${equivalent} equivalent`);
  summary.push(...faults.map((fault) => `  ${fault}`));
  if (faults.length > 0) process.exitCode = 1;
}
console.log(`\n${summary.join('\n')}`);
