import { packageConfig } from '@ids/config/tsup';

export default packageConfig({ entry: { index: 'src/index.ts', rekey: 'src/rekey/index.ts' } });
