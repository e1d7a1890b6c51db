import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

/**
 * @param {import('vitest/config').ViteUserConfig['test']} [overrides]
 * @returns {import('vitest/config').ViteUserConfig}
 */
export function testConfig(overrides) {
  return defineConfig({
    test: {
      include: ['test/**/*.test.ts'],
      setupFiles: [fileURLToPath(new URL('./setup.ts', import.meta.url))],
      // Built packages load as users load them, so that they all share one copy of the core.
      server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
      typecheck: { include: ['test/*.test-d.ts'], tsconfig: 'test/tsconfig.json' },
      expect: { requireAssertions: true },
      restoreMocks: true,
      unstubGlobals: true,
      unstubEnvs: true,
      testTimeout: 60_000,
      hookTimeout: 60_000,
      ...overrides,
    },
  });
}

/**
 * Tests on real servers and runtimes, one file at a time.
 *
 * @param {import('vitest/config').ViteUserConfig['test']} [overrides]
 * @returns {import('vitest/config').ViteUserConfig}
 */
export function systemTestConfig(overrides) {
  return testConfig({
    include: ['system/**/*.test.ts'],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 600_000,
    ...overrides,
  });
}

export default testConfig();
