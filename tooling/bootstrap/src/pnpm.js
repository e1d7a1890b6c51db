// Runs the pinned pnpm with the given arguments. A script needs the workspace installed first.
import { ensureInstalled, pnpm } from './workspace.js';

/** These install by themselves, and may change the lockfile, which `ensureInstalled` refuses to do. */
const INSTALLING = /^(?:install|i|add|remove|rm|update|up|dedupe)$/;

const args = process.argv.slice(2);
if (!args.some((word) => INSTALLING.test(word))) ensureInstalled();
pnpm(args, 1, 0);
