import { readFileSync } from 'node:fs';

const GRANT_CHECK = /> this\.grant\.until\)/g;

/** The built package with its grant check removed: a test of safety must fail on it. */
export function withoutGrantCheck() {
  const built = readFileSync(new URL('../dist/index.js', import.meta.url), 'utf8');
  if (built.match(GRANT_CHECK)?.length !== 1) throw new Error('the grant check has moved');
  return built.replace(GRANT_CHECK, '> Infinity)');
}
