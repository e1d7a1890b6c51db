import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** Each entry of a published package, such as `@ids/core/format`, with its source and its ESM build. */
export const ENTRIES = readdirSync(join(ROOT, 'packages')).flatMap((folder) => {
  /** @type {(path: string) => string} */
  const inPackage = (path) => join(ROOT, 'packages', folder, path);
  if (!existsSync(inPackage('package.json'))) return [];
  const { name, exports = {} } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([path, target]) => {
    if (!target.import) return [];
    const file = path.slice(2) || 'index';
    const places = [`src/${file}.ts`, `src/${file}/index.ts`, `src/stores/${file}.ts`];
    const source = places.map(inPackage).find(existsSync);
    if (!source) throw new Error(`${name} has none of ${places.join(', ')}`);
    return { specifier: name + path.slice(1), source, built: inPackage(target.import.default) };
  });
});
