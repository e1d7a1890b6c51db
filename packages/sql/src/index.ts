export { IdError } from '@ids/core/format';
export {
  type ByteFormat,
  binaryColumn,
  type Column,
  type DrizzleTypes,
  uuidColumn,
} from './columns.js';
export { postgresFunctions } from './postgres/script.js';
