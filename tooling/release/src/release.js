// `npm run release -- --registry <url> --scope @acme [name…]`: publishes to a team's registry.
import { ensureInstalled } from '../../bootstrap/src/workspace.js';
import { runCommand } from './user-error.js';

// The rest imports libraries, which a new clone does not have yet.
ensureInstalled();
runCommand('release', (await import('./publish/run.js')).publish);
