import { systemTestConfig } from '@ids/config/vitest';

export default systemTestConfig({ globalSetup: ['system/set-up.ts'] });
