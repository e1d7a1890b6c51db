// `npm run pack:all`: a tarball of each published package, in `tarballs/`.
import { ensureInstalled, pnpm } from './workspace.js';

ensureInstalled();
pnpm(['exec', 'turbo', 'run', 'build', '--filter=./packages/*']);
pnpm(['--filter=./packages/*', 'pack', '--pack-destination', 'tarballs']);
