// `npm start -- <arguments>`: set up where needed, then run the CLI in this process.
import { createRequire } from 'node:module';
import { CLI, ensureCliBuilt } from './workspace.js';

ensureCliBuilt();
// npm runs scripts in the root; a relative --file means the folder that the user typed it in.
process.chdir(process.env.INIT_CWD ?? '.');
// npm takes the `--` that ends its own options; pnpm passes it on.
if (process.argv[2] === '--') process.argv.splice(2, 1);
createRequire(import.meta.url)(CLI);
