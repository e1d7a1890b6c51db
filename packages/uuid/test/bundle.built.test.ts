import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

it.each([
  ['v4', false],
  ['v7', false],
  ['v5', true],
])('importing %s bundles hash code: %s', (name, hasHash) => {
  const stdin = {
    contents: `export { ${name} } from './dist/index.js'`,
    resolveDir: fileURLToPath(new URL('..', import.meta.url)),
  };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  }).outputFiles;
  // 0x67452301 starts both MD5 and SHA-1.
  expect(/1732584193|blockLen/.test(text)).toBe(hasHash);
});
