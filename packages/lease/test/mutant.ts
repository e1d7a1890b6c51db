import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

/** The URL of the built package with one safeguard removed: a test of safety must fail on it. */
function mutate(name, pattern, replacement, entry = 'index') {
  const built = readFileSync(new URL(`../dist/${entry}.js`, import.meta.url), 'utf8');
  if (built.match(pattern)?.length !== 1) throw new Error(`the ${name} has moved`);
  const module = new URL(`../node_modules/.cache/without-${name}.mjs`, import.meta.url);
  mkdirSync(new URL('.', module), { recursive: true });
  writeFileSync(module, built.replace(pattern, replacement));
  return module;
}

export const withoutGrantCheck = () => mutate('grant-check', /if \(isPast\)/g, 'if (false)');
export const withoutCap = () =>
  mutate('cap', /this\.#reach = storeTime/g, 'this.#reach = 1e9 + storeTime');
export const withoutFloor = () =>
  mutate('floor', /floor: risingFloor\(/g, 'floor: 0 * risingFloor(');
export const withoutSynchronousCommit = () =>
  mutate('synchronous-commit', /ELSE 'on' END/g, "ELSE 'off' END", 'postgres');
