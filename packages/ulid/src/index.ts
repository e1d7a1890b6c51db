export { IdError, IdError as ULIDError, type Time } from '@ids/core/format';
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
export {
  incrementBase32,
  type LibError,
  replaceCharAt,
  type ULID,
  ULIDErrorCode,
  type UUID,
} from './compat.js';
export { detectPrng, encodeRandom, type PRNG, randomChar } from './floats.js';
export { factory, ulid } from './generate.js';
export { monotonicFactory, type ULIDFactory } from './monotonic.js';
export { decodeSortableTime, sortableId } from './sortable.js';
