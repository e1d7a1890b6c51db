import { packageConfig } from '@ids/config/tsup';

export default packageConfig({ entry: ['src/index.ts', 'src/redis.ts', 'src/postgres.ts'] });
