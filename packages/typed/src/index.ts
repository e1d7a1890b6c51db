export {
  type Accepted,
  type Bytes,
  IdError,
  type StandardJsonProps,
  type Time,
} from '@ids/core/format';
export {
  isValidTypeId,
  parseTypeId,
  type TypeId,
  type TypeIdParts,
  typeIdFromUuid,
} from './codec.js';
export { type BodyFormat, type DefineIdOptions, defineId } from './define-id.js';
export { type DefinedIds, defineIds, type IdKind } from './define-ids.js';
export { defineTypeId, type TypeIdDefinition } from './define-type-id.js';
export type { IdDefinition, InferId } from './definition.js';
export { typeid } from './generate.js';
export { kindOf } from './kind-of.js';
