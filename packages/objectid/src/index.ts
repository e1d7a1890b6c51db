export { IdError } from '@ids/core/format';
export {
  decodeTime,
  fromBytes,
  isValid,
  lowerBound,
  type Seconds,
  toBytes,
  upperBound,
} from './codec.js';
export {
  type ObjectIdFactory,
  type ObjectIdOptions,
  objectId,
  objectIdBytes,
  objectIdFactory,
} from './generate.js';
export { fromSlim, slimObjectId, toSlim } from './slim.js';
export { fromXid, toXid } from './xid.js';
