export { IdError } from '@ids/core/format';
export {
  fromBytes,
  isValid,
  MAX,
  NIL,
  parse,
  stringify,
  toBytes,
  validate,
  version,
} from './codec.js';
export { v7From, v8From } from './derived.js';
export { v1ToV6, v6ToV1 } from './gregorian.js';
export { type NameBasedGenerator, namespaces } from './names.js';
export { fromBase32, fromBase64Url, fromShort, toBase32, toBase64Url, toShort } from './short.js';
export { decodeTime, lowerBound, upperBound } from './time.js';
export type {
  NonSharedArrayBuffer,
  UUIDGenerator,
  UUIDTypes,
  V1Options,
  V4Options,
  V6Options,
  V7Options,
  Version1Options,
  Version4Options,
  Version6Options,
  Version7Options,
} from './types.js';
export { v1, v6 } from './v1-v6.js';
export { v3, v5 } from './v3-v5.js';
export { v4 } from './v4.js';
export { v7, v7Factory } from './v7.js';
export { v8 } from './v8.js';
export { fromVendorBytes, toVendorBytes, type VendorOrder } from './vendor.js';
