import { packageConfig } from '@ids/config/tsup';

export default packageConfig({
  entry: {
    index: 'src/index.ts',
    redis: 'src/stores/redis.ts',
    postgres: 'src/stores/postgres.ts',
    mysql: 'src/stores/mysql.ts',
    testing: 'src/testing.ts',
  },
});
