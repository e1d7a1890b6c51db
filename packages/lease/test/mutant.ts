import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const GRANT_CHECK = /> this\.grant\.until\)/g;

/** The URL of the built package with its grant check removed: a test of safety must fail on it. */
export function withoutGrantCheck() {
  const built = readFileSync(new URL('../dist/index.js', import.meta.url), 'utf8');
  if (built.match(GRANT_CHECK)?.length !== 1) throw new Error('the grant check has moved');
  const module = new URL('../node_modules/.cache/unchecked.mjs', import.meta.url);
  mkdirSync(new URL('.', module), { recursive: true });
  writeFileSync(module, built.replace(GRANT_CHECK, '> Infinity)'));
  return module;
}
