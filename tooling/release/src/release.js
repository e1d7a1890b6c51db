// `npm run release`: publishes to a team's registry with `--registry`, and through changesets without it.
import { ensureInstalled } from '../../bootstrap/src/workspace.js';
import { runChangesets } from './changesets-cli.js';
import { packChecked } from './ledger.js';
import { readManifests } from './packages.js';
import { runCommand } from './user-error.js';

// The rest imports libraries, which a new clone does not have yet.
ensureInstalled();
const { publish } = await import('./publish.js');
runCommand('release', (args) => {
  if (args.some((arg) => /^--registry(?:=|$)/.test(arg))) return publish(args);
  packChecked(readManifests(), []);
  runChangesets(['publish', ...args]);
});
