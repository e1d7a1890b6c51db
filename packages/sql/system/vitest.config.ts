import { systemTestConfig } from '@ids/config/vitest';
import { installToolbox } from '@ids/testing/toolbox';

installToolbox();

// Each file has its own servers, and `rekey-live` spends much of its time waiting for timeouts.
export default systemTestConfig({ fileParallelism: true, maxWorkers: 2 });
