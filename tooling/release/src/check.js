// `pnpm release:check`: fails where a package has changed, and nothing will change its version.
import { execFileSync } from 'node:child_process';
import { ROOT } from '../../bootstrap/src/workspace.js';
import { findProblems, LEDGER, namedByChangesets, readLedger } from './ledger.js';
import { pack, readManifests } from './tarballs.js';

const ledger = readLedger();
const history = execFileSync('git', ['log', '--patch', '--format=', '--', LEDGER], {
  cwd: ROOT,
  encoding: 'utf8',
});
const rewritten = [...history.matchAll(/^\+(@ids.*)$/gm)]
  .filter(([, line]) => !ledger.includes(line))
  .map(([, line]) => `${LEDGER} has lost the line "${line}": put it back`);
// Nothing that is pending may be published: its tarball would take the last version's name.
const named = process.argv.includes('--no-pending') ? [] : namedByChangesets();
const tarballs = pack(readManifests());
const faults = [...rewritten, ...findProblems(tarballs, ledger, named)];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exit(1);
console.log(`Each of ${tarballs.length} packages is as its version says, or has a changeset.`);
