// For tests that need a file: to start it as a process, or to change its text.
import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ENTRIES, ROOT } from '../../config/src/entries.js';

/**
 * Returns the path of a file in a package's `dist`. When the source is being tested, it bundles
 * that file afresh from `source` instead, so that a stale build is never used.
 */
export function programFile(name: string, source: string, built: string): string {
  const folder = join(ROOT, 'packages', name);
  if (process.env.IDS_TESTS !== 'source') return join(folder, 'dist', built);
  const cache = join(folder, 'node_modules/.cache/from-source');
  mkdirSync(cache, { recursive: true });
  const outfile = join(cache, `${process.pid}-${built}`);
  buildSync({
    entryPoints: [join(folder, 'src', source)],
    outfile,
    bundle: true,
    platform: 'node',
    format: built.endsWith('.cjs') ? 'cjs' : 'esm',
    external: ['pg-native', 'pg-cloudflare'],
    alias: Object.fromEntries(ENTRIES.map((entry) => [entry.specifier, entry.source])),
    logLevel: 'error',
  });
  // Other test files may be running the last bundle, so it is replaced in one step.
  renameSync(outfile, join(cache, built));
  return join(cache, built);
}
