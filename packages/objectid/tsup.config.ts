import { packageConfig } from '@ids/config/tsup';

export default packageConfig({ entry: ['src/index.ts', 'src/tiny.ts'] });
