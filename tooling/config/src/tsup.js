import { defineConfig } from 'tsup';
import { restoreConstants } from './constants.js';
import { markAsModule } from './interop.js';
import { thirdPartyNotices } from './notices.js';

/**
 * Builds ESM and CJS, each with its own types. Dependencies stay external. An imported dev
 * dependency is bundled, and its licence goes into `dist/THIRD-PARTY-NOTICES.txt`.
 *
 * @param {import('tsup').Options} [overrides]
 * @returns {ReturnType<typeof defineConfig>}
 */
export function packageConfig({ esbuildPlugins = [], ...overrides } = {}) {
  return defineConfig({
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    target: 'es2022',
    platform: 'neutral',
    dts: true,
    clean: true,
    splitting: false,
    // Rollup's pass also writes CJS exports as plain properties, where esbuild writes getters.
    treeshake: true,
    esbuildOptions(options) {
      if (options.platform === 'neutral') options.mainFields = ['module', 'main'];
    },
    plugins: [
      { name: 'constants', renderChunk: (code) => ({ code: restoreConstants(code) }) },
      {
        name: 'interop',
        buildEnd({ writtenFiles }) {
          for (const { name } of writtenFiles) if (name.endsWith('.cjs')) markAsModule(name);
        },
      },
    ],
    esbuildPlugins: [...esbuildPlugins, thirdPartyNotices()],
    ...overrides,
  });
}
