// `pnpm release:check`: fails if a package has changed and no changeset will change its version.
import { namedByChangesets, packChecked } from './ledger.js';
import { readManifests } from './packages.js';

const { length } = packChecked(readManifests(), namedByChangesets());
console.log(`Each of ${length} packages is as its version says, or has a changeset.`);
