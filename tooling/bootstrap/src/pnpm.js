// Runs the pinned pnpm with the given arguments, after installing the workspace if needed.
import { ensureInstalled, pnpm } from './workspace.js';

/**
 * These commands install by themselves, and may change the lockfile. `ensureInstalled` would fail
 * on an outdated one.
 */
const INSTALLING = /^(?:install|i|add|remove|rm|update|up|dedupe)$/;

const args = process.argv.slice(2);
if (!args.some((word) => INSTALLING.test(word))) ensureInstalled();
pnpm(args, 1, 0);
