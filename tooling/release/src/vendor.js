// `npm run vendor -- <app> [name…]`: puts packages into another repository, as tarballs to commit.
import { ensureInstalled } from '../../bootstrap/src/workspace.js';
import { UserError } from './user-error.js';

// The rest imports libraries, which a new clone does not have yet.
ensureInstalled();
const { vendor } = await import('./vendor/run.js');
try {
  // npm takes the `--` that ends its own options; pnpm passes it on.
  const words = process.argv.slice(2).filter((word) => word !== '--');
  console.log(vendor(words, process.env.INIT_CWD ?? '.'));
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(`vendor: ${error.message}`);
  process.exit(2);
}
