import { packageConfig } from '@ids/config/tsup';

export default packageConfig({
  entry: ['src/index.ts', 'src/format.ts', 'src/non-secure.ts'],
  esbuildPlugins: [
    {
      // All state lives in the `format` entry, so the other entries import it instead of bundling a
      // second pool. The path is relative because a team may publish the core under another name.
      name: 'share-format-entry',
      setup(build) {
        build.onResolve({ filter: /^\.\/format\.js$/ }, () => ({
          path: `./format${build.initialOptions.outExtension?.['.js']}`,
          external: true,
        }));
      },
    },
  ],
});
