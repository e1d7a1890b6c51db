import { systemTestConfig } from '@ids/config/vitest';
import { installToolbox } from '@ids/testing/toolbox';

installToolbox();

export default systemTestConfig();
