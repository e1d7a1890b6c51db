import { packageConfig } from '@ids/config/tsup';

export default packageConfig({
  entry: ['src/index.ts', 'src/format.ts', 'src/non-secure.ts'],
  esbuildPlugins: [
    {
      // All state lives in the `format` entry. The others import it; a copy would be a second pool.
      name: 'share-format-entry',
      setup(build) {
        build.onResolve({ filter: /^\.\/format\.js$/ }, () => ({
          path: '@ids/core/format',
          external: true,
        }));
      },
    },
  ],
});
