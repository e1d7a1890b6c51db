export { IdError, IdError as ULIDError } from '@ids/core/format';
export {
  decodeTime,
  encodeTime,
  fixULIDBase32,
  fromBytes,
  isValid,
  lowerBound,
  MAX_ULID,
  MIN_ULID,
  TIME_LEN,
  TIME_MAX,
  toBytes,
  ulidToUUID,
  upperBound,
  uuidToULID,
} from './codec.js';
export { incrementBase32, type PRNG, type ULID, ULIDErrorCode, type UUID } from './compat.js';
export { ulid } from './generate.js';
export { monotonicFactory, type ULIDFactory } from './monotonic.js';
export { decodeSortableTime, sortableId } from './sortable.js';
