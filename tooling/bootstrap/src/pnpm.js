// Installs where needed, then runs the pinned pnpm with the given arguments.
import { ensureInstalled, pnpm } from './workspace.js';

ensureInstalled();
pnpm(process.argv.slice(2), 1);
