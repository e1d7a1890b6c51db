export { IdError, type Time } from '@ids/core/format';
export { createBackfill } from './backfill.js';
export { fromBytes, lowerBound, snowflakeFromTimestamp, toBytes, upperBound } from './codec.js';
export type { ClockMoveBackAction, SnowflakeConfig } from './config.js';
export { snowflake } from './generate.js';
export { createGenerator, SnowflakeGenerator } from './generator.js';
export {
  DEFAULT_EPOCH,
  type Layout,
  type LayoutOrEpoch,
  MACHINE_ID_SHIFT,
  MAX_MACHINE_ID,
  MAX_SEQUENCE,
  type ResolvedLayout,
  resolveLayout,
  TIMESTAMP_SHIFT,
} from './layout.js';
export { machineIdFromEnv, machineIdFromHostname } from './machine-id.js';
export {
  decodeTime,
  describeBits,
  getMachineId,
  getSequence,
  getTimestamp,
  isValid,
  isValidSnowflake,
  parseSnowflake,
  type SnowflakeBits,
  type SnowflakePartsJSON,
  stringifySnowflakeParts,
} from './parse.js';
export { layouts } from './presets.js';
export { fromTsid, toTsid } from './tsid.js';
export {
  compareSnowflakes,
  type Snowflake,
  type SnowflakeParts,
  snowflakeToString,
  stringToSnowflake,
} from './value.js';
