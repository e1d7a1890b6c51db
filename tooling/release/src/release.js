// `npm run release`: publishes to a team's registry with `--registry`, and through changesets without it.
import { ensureInstalled } from '../../bootstrap/src/workspace.js';
import { runChangesets } from './changesets-cli.js';
import { packChecked } from './ledger.js';
import { readManifests } from './packages.js';
import { runCommand, UserError } from './user-error.js';

// Without `--`, npm keeps `--scope` for itself, and the packages would be published as `@ids`.
runCommand('release', (args) => {
  const { npm_config_scope: scope, npm_execpath: caller = '' } = process.env;
  if (scope && caller.endsWith('npm-cli.js') && !args.some((arg) => arg.startsWith('--scope')))
    throw new UserError(
      `put -- before the options: npm run release -- --registry <url> --scope ${scope}`,
    );
});

// The rest imports libraries, which a new clone does not have yet.
ensureInstalled();
const { publish } = await import('./publish.js');
runCommand('release', (args) => {
  if (args.some((arg) => /^--registry(?:=|$)/.test(arg))) return publish(args);
  packChecked(readManifests(), []);
  runChangesets(['publish', ...args]);
});
