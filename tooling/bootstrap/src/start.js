// `npm start -- <arguments>`: installs and builds if needed, then runs the CLI in this process.
import { createRequire } from 'node:module';
import { CLI, ensureCliBuilt } from './workspace.js';

ensureCliBuilt();
// npm runs scripts in the root, but a relative path is meant from the folder where the user typed
// it.
process.chdir(process.env.INIT_CWD ?? '.');
// npm removes the `--` that ends its own options, but pnpm passes it on.
if (process.argv[2] === '--') process.argv.splice(2, 1);
createRequire(import.meta.url)(CLI);
