// `npm run web`: builds the page, and prints where it is.
import { join } from 'node:path';
import { ensureInstalled, pnpm, ROOT } from './workspace.js';

ensureInstalled();
pnpm(['exec', 'turbo', 'run', 'build', '--filter=@ids/web']);
console.log(join(ROOT, 'packages/web/dist/index.html'));
