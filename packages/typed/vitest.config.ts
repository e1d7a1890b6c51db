import { testConfig } from '@ids/config/vitest';

export default testConfig({
  typecheck: { enabled: true, include: ['test/*.test-d.ts'], tsconfig: 'test/tsconfig.json' },
});
