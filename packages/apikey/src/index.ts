export { IdError } from '@ids/core/format';
export { defineApiKey } from './define.js';
export type { ApiKeyDefinition, ApiKeyOptions, IssuedKey, OldFormat } from './types.js';
