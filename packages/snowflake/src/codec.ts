import {
  type Bytes,
  checkIdBytes,
  checkInteger,
  checkTime,
  type Time,
  unlessIndex,
} from '@ids/core/format';
import { bigIntToBytes, bytesToBigInt } from './bytes.js';
import { checkMachineId, type Geometry, geometryOf, type LayoutOrEpoch, pack } from './layout.js';
import { partsOf } from './parse.js';
import type { Snowflake } from './value.js';

function build(time: Time, machineId: number, sequence: number, geometry: Geometry): bigint {
  const { epoch, lastTime, timeUnitMs } = geometry;
  const tick = Math.floor((checkTime(time, lastTime, epoch) - epoch) / timeUnitMs);
  return pack(tick, machineId, sequence, geometry);
}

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
  return build(time, checkMachineId(machineId, geometry), sequence, geometry);
}

/**
 * Returns the smallest ID of a time's tick, for the lower end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside the layout.
 */
export function lowerBound(time: Time, layout?: LayoutOrEpoch): bigint;
export function lowerBound(time: Time, layout?: LayoutOrEpoch, list?: unknown): bigint {
  return build(time, 0, 0, geometryOf(layout, list));
}

/**
 * Returns the largest ID of a time's tick, for the upper end of a range query.
 *
 * @throws {IdError} `INVALID_TIME` outside the layout.
 */
export function upperBound(time: Time, layout?: LayoutOrEpoch): bigint;
export function upperBound(time: Time, layout?: LayoutOrEpoch, list?: unknown): bigint {
  const geometry = geometryOf(layout, list);
  return build(time, geometry.maxMachineId, geometry.maxSequence, geometry);
}

function byteLength({ timestampBits, machineIdBits, sequenceBits }: Geometry): number {
  return Math.max(8, Math.ceil((timestampBits + machineIdBits + sequenceBits) / 8));
}

/**
 * Returns an ID's big-endian bytes: eight, or more if the layout is wider.
 *
 * @throws {IdError} `INVALID_ID`.
 */
export function toBytes(id: Snowflake, layout?: LayoutOrEpoch): Bytes;
export function toBytes(id: Snowflake, layout?: LayoutOrEpoch, list?: unknown): Bytes {
  const geometry = geometryOf(layout, list);
  return bigIntToBytes(partsOf(id, geometry).id, byteLength(geometry));
}

/**
 * Converts big-endian bytes to a Snowflake.
 *
 * @throws {IdError} `INVALID_ID` unless the bytes are what `toBytes` returns for some ID.
 */
export function fromBytes(bytes: Uint8Array, layout?: LayoutOrEpoch): bigint;
export function fromBytes(bytes: Uint8Array, layout?: LayoutOrEpoch, list?: unknown): bigint {
  const geometry = geometryOf(layout, list);
  return partsOf(bytesToBigInt(checkIdBytes(bytes, byteLength(geometry))), geometry).id;
}
