export { IdError } from '@ids/core/format';
export { createId, createIdSync } from './generate.js';
export { type LegidOptions, strength } from './options.js';
export { verifyId, verifyIdSync } from './verify.js';
