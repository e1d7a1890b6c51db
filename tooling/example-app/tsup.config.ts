import { packageConfig } from '@ids/config/tsup';

export default packageConfig({
  entry: ['src/server.ts', 'src/new-secret.ts'],
  format: ['esm'],
  platform: 'node',
  dts: false,
});
