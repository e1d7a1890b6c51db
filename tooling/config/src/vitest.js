import { dirname, join, resolve } from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';
import { ENTRIES, ROOT } from './entries.js';

/** @typedef {import('vitest/config').ViteUserConfig} Config */

/** @type {Config['test']} */
const SHARED = {
  setupFiles: [join(ROOT, 'tooling/config/src/setup.ts')],
  // Node loads the built packages itself, as it does for users, unless the path has a query.
  server: { deps: { external: [/\/packages\/[^/]+\/dist\/[^?]*$/] } },
  expect: { requireAssertions: true },
  restoreMocks: true,
  unstubGlobals: true,
  unstubEnvs: true,
  testTimeout: 60_000,
  hookTimeout: 60_000,
};

/**
 * Resolves `@ids/*` to the source. With `isBuilt`, it resolves those names, and a test's import of
 * an entry such as `../src/index.js`, to the build.
 *
 * @param {boolean} isBuilt
 * @returns {import('vitest/config').Plugin}
 */
function resolveEntries(isBuilt) {
  return {
    name: 'ids-entries',
    enforce: 'pre',
    resolveId(id, importer = '') {
      const isFromTest = /[\\/]test[\\/]/.test(importer);
      const path = isFromTest && resolve(dirname(importer), id).replace(/\.js$/, '.ts');
      const entry = ENTRIES.find(({ specifier, source }) => specifier === id || source === path);
      if (!entry || !isBuilt) return entry?.source;
      // These tests load fresh copies with `vi.resetModules`, which works only if vitest does the loading.
      return /(?:copy|tiny\.test)\.ts$/.test(importer) && entry.source === path
        ? `${entry.built}?fresh`
        : entry.built;
    },
  };
}

/**
 * The configuration of tests on real servers and runtimes, which run one file at a time.
 *
 * @param {Config['test']} [overrides]
 * @returns {Config}
 */
export function systemTestConfig(overrides) {
  return {
    test: {
      ...SHARED,
      include: ['system/**/*.test.ts'],
      fileParallelism: false,
      testTimeout: 900_000,
      hookTimeout: 600_000,
      ...overrides,
    },
  };
}

// `vitest` tests the source. `vitest --mode built` tests the build, and adds `*.built.test.ts`.
export default defineConfig(({ mode }) => {
  const isBuilt = mode === 'built';
  return {
    root: ROOT,
    plugins: [resolveEntries(isBuilt)],
    test: {
      ...SHARED,
      // In a package's folder, only that package's tests run.
      dir: process.cwd(),
      include: ['{,{packages,tooling}/*/}test/*.test.ts'],
      exclude: [...configDefaults.exclude, ...(isBuilt ? [] : ['**/*.built.test.ts'])],
      maxWorkers: '100%',
      coverage: { include: ['packages/*/src/**/*.ts'], reporter: ['text-summary', 'html'] },
    },
  };
});
