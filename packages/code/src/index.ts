export { IdError } from '@ids/core/format';
export { defineCode } from './define.js';
export type { CodeDefinition, CodeOptions, CodeSchema } from './types.js';
