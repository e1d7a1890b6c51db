export { IdError } from '@ids/core/format';
export {
  type ApiKeyDefinition,
  type ApiKeyOptions,
  defineApiKey,
  type IssuedKey,
} from './define.js';
