import { packageConfig } from '@ids/config/tsup';

// One CJS file with everything in it starts fastest, and is what an install from git runs.
export default packageConfig({
  // The planner is a file of its own, which only `sql rekey` loads.
  entry: { ids: 'src/main.ts', planner: 'src/planner.ts' },
  format: ['cjs'],
  platform: 'node',
  target: 'node20',
  dts: false,
  // Parsing is the largest part of start-up, and most of the text is comments and long names.
  minify: true,
  // Rollup's pass would load the CSV parser at start-up, where esbuild keeps its import lazy.
  treeshake: false,
  // Its lazy modules share top-level variables.
  plugins: [],
});
