import { fileURLToPath } from 'node:url';
import { type BuildOptions, buildSync } from 'esbuild';

/** This package's folder, from which every contender resolves. */
export const BENCH = fileURLToPath(new URL('../', import.meta.url));

/** Bundles `source` and everything that it imports into one module for browsers. */
export function bundle(source: string, options: BuildOptions = {}): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: BENCH },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    logLevel: 'silent',
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}
