export { IdError } from '@ids/core/format';
export { defineOpaqueId, type OpaqueId, type OpaqueOptions } from './define.js';
export type { OpaqueType } from './values.js';
