export { IdError } from '@ids/core/format';
export { type CompactAlphabet, decodeTime, isValid } from './codec.js';
export { type GenerateOptions, generateId } from './generate.js';
