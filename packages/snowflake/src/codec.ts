import { type Bytes, checkIdBytes, checkInteger, type Time, unlessIndex } from '@ids/core/format';
import { bigIntToBytes, bytesToBigInt } from './bytes.js';
import { checkMachineId, geometryOf, type LayoutOrEpoch, pack, tickOf } from './layout.js';
import { parseSnowflake } from './parse.js';
import type { Snowflake } from './value.js';

/**
 * Returns the ID that has exactly these fields. It keeps no state, so for distinct IDs use
 * `createBackfill`.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one. Otherwise
 * the index is read as the machine ID.
 *
 * @throws {IdError} `INVALID_TIME` outside the layout; `INVALID_OPTION` for a field out of range.
 */
export function snowflakeFromTimestamp(time: Time): bigint;
export function snowflakeFromTimestamp(
  time: Time,
  machineId?: number,
  sequence?: number,
  layout?: LayoutOrEpoch,
): bigint;
export function snowflakeFromTimestamp(
  time: Time,
  machineId = 0,
  sequence = 0,
  layout?: LayoutOrEpoch,
): bigint {
  if (unlessIndex(machineId, sequence) === undefined) return snowflakeFromTimestamp(time);
  const geometry = geometryOf(layout);
  checkInteger(sequence, 'sequence', 0, geometry.maxSequence);
  return pack(tickOf(time, geometry), checkMachineId(machineId, geometry), sequence, geometry);
}

/**
 * Returns the smallest ID of a time's tick, for the lower end of a range query.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one. Otherwise
 * the index is read as an epoch.
 *
 * @throws {IdError} `INVALID_TIME` outside the layout.
 */
export function lowerBound(time: Time, layout?: LayoutOrEpoch): bigint;
export function lowerBound(time: Time, layoutOrIndex?: LayoutOrEpoch, list?: unknown): bigint {
  const layout = unlessIndex(layoutOrIndex, list);
  return snowflakeFromTimestamp(time, 0, 0, layout);
}

/**
 * Returns the largest ID of a time's tick, for the upper end of a range query.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one. Otherwise
 * the index is read as an epoch.
 *
 * @throws {IdError} `INVALID_TIME` outside the layout.
 */
export function upperBound(time: Time, layout?: LayoutOrEpoch): bigint;
export function upperBound(time: Time, layoutOrIndex?: LayoutOrEpoch, list?: unknown): bigint {
  const layout = unlessIndex(layoutOrIndex, list);
  const { maxMachineId, maxSequence } = geometryOf(layout);
  return snowflakeFromTimestamp(time, maxMachineId, maxSequence, layout);
}

function byteLength(layout?: LayoutOrEpoch): number {
  const { timestampBits, machineIdBits, sequenceBits } = geometryOf(layout);
  return Math.max(8, Math.ceil((timestampBits + machineIdBits + sequenceBits) / 8));
}

/**
 * Returns an ID's big-endian bytes: eight, or more if the layout is wider.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one. Otherwise
 * the index is read as an epoch.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBytes(id: Snowflake, layout?: LayoutOrEpoch): Bytes;
export function toBytes(id: Snowflake, layoutOrIndex?: LayoutOrEpoch, list?: unknown): Bytes {
  const layout = unlessIndex(layoutOrIndex, list);
  return bigIntToBytes(parseSnowflake(id, layout).id, byteLength(layout));
}

/**
 * Converts big-endian bytes to a Snowflake.
 *
 * With `Array.from` or an iterator helper, pass an arrow function that calls this one. Otherwise
 * the index is read as an epoch.
 *
 * @throws {IdError} `INVALID_ID` unless the bytes are what `toBytes` returns for some ID.
 */
export function fromBytes(bytes: Uint8Array, layout?: LayoutOrEpoch): bigint;
export function fromBytes(
  bytes: Uint8Array,
  layoutOrIndex?: LayoutOrEpoch,
  list?: unknown,
): bigint {
  const layout = unlessIndex(layoutOrIndex, list);
  return parseSnowflake(bytesToBigInt(checkIdBytes(bytes, byteLength(layout))), layout).id;
}
