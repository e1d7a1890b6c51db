export { IdError } from '@ids/core/format';
export { getConstants, isCuid, isValid } from './codec.js';
export { type Cuid2Options, createId, init } from './generate.js';
