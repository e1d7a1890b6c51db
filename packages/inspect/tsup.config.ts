import { packageConfig } from '@ids/config/tsup';

export default packageConfig({ entry: { index: 'src/index.ts', tables: 'src/tables/index.ts' } });
