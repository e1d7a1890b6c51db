export { type Accepted, IdError, type StandardJsonProps } from '@ids/core/format';
export { defineCode } from './define.js';
export type { CodeDefinition, CodeOptions } from './types.js';
