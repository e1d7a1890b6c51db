// npm runs `prepare` when it installs this repository from a git URL, and then packs the CLI.
// pnpm runs it after each install, where there is nothing to do.
import { basename } from 'node:path';
import { ensureCliBuilt } from './workspace.js';

if (basename(process.env.npm_execpath ?? '').startsWith('npm')) ensureCliBuilt();
