import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
export const CLI = join(ROOT, 'packages/cli/dist/ids.cjs');
/** Scratch files in here resolve the workspace's packages. */
export const CACHE = fileURLToPath(new URL('../node_modules/.cache/', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The folder name of each published package. */
export const PACKAGES = readdirSync(join(ROOT, 'packages')).filter(
  (folder) =>
    existsSync(join(ROOT, 'packages', folder, 'package.json')) &&
    !readJson(ROOT, 'packages', folder, 'package.json').private,
);

/** Each import specifier, with its types. */
export const ENTRIES = PACKAGES.flatMap((folder) => {
  const { name, exports = {} } = readJson(ROOT, 'packages', folder, 'package.json');
  return Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => ({
      folder,
      specifier: name + path.slice(1),
      types: join(ROOT, 'packages', folder, target.import.types),
    }));
});

/** The packages that are a format of ID. */
export const FORMATS = PACKAGES.filter(
  (name) => !['cli', 'core', 'inspect', 'lease', 'sql'].includes(name),
);
