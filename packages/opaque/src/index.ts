export { type Accepted, IdError, type StandardJsonProps } from '@ids/core/format';
export { defineOpaqueId } from './define.js';
export type { OpaqueIdDefinition, OpaqueOptions } from './types.js';
export type { OpaqueType } from './values.js';
