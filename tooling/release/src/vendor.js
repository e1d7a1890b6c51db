// `npm run vendor -- <app> [name…]`: copies packages into another repository, as tarballs to commit.
import { ensureInstalled } from '../../bootstrap/src/workspace.js';
import { runCommand } from './user-error.js';

// The rest imports libraries, which a new clone does not have yet.
ensureInstalled();
runCommand('vendor', (await import('./vendor/run.js')).vendor);
