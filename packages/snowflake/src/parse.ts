import { checkBoolean, throwInvalid, unlessIndex } from '@ids/core/format';
import { type Geometry, geometryOf, type LayoutOrEpoch } from './layout.js';
import { parseDecimal } from './parse-decimal.js';
import { readValue, type Snowflake, type SnowflakeParts, toValue } from './value.js';

/** `SnowflakeParts` with the ID as a string and the date in ISO 8601. */
export interface SnowflakePartsJSON extends Omit<SnowflakeParts, 'id' | 'timestamp'> {
  id: string;
  timestamp: string;
}

/** Each field in binary, at its full width. */
export interface SnowflakeBits {
  timestamp: string;
  machineId: string;
  sequence: string;
}

/**
 * Returns an ID's time. It is later than `lastTime` exactly when the ID has more bits than the
 * layout.
 */
function timeOf(value: bigint, geometry: Geometry): number {
  return geometry.epoch + Number(value >> geometry.timeShift) * geometry.timeUnitMs;
}

function field(value: bigint, shift: bigint, bits: number): number {
  return Number(BigInt.asUintN(bits, value >> shift));
}

/**
 * Returns an ID's fields. An ID does not record its layout, so the wrong layout returns wrong
 * fields.
 *
 * @throws {IdError} `INVALID_ID`, also for an ID too wide for the layout; `INVALID_OPTION`.
 */
export function parseSnowflake(id: Snowflake, layout?: LayoutOrEpoch): SnowflakeParts;
export function parseSnowflake(
  id: Snowflake,
  layout?: LayoutOrEpoch,
  list?: unknown,
): SnowflakeParts {
  return partsOf(id, geometryOf(layout, list));
}

export function partsOf(id: Snowflake, geometry: Geometry): SnowflakeParts {
  const quick = typeof id === 'string' && parseDecimal(id, geometry);
  if (quick) return quick;
  const value = toValue(id);
  const timestampMs = timeOf(value, geometry);
  if (timestampMs > geometry.lastTime) {
    const last = new Date(geometry.lastTime).toISOString();
    throwInvalid('INVALID_ID', 'Snowflake', `within its layout, whose last time is ${last}`, id);
  }
  return {
    id: value,
    timestamp: new Date(timestampMs),
    timestampMs,
    machineId: field(value, geometry.machineShift, geometry.machineIdBits),
    sequence: field(value, geometry.sequenceShift, geometry.sequenceBits),
  };
}

/** Converts the parts to an object that `JSON.stringify` can write without loss. */
export function stringifySnowflakeParts(parts: SnowflakeParts): SnowflakePartsJSON {
  if (typeof parts?.timestamp?.toISOString !== 'function') {
    throwInvalid('INVALID_OPTION', 'parts', 'the result of parseSnowflake', parts);
  }
  const { id, timestamp, timestampMs, machineId, sequence } = parts;
  return { id: String(id), timestamp: timestamp.toISOString(), timestampMs, machineId, sequence };
}

/** Returns each field of an ID as a string of bits. A field with no bits is `''`. */
export function describeBits(id: Snowflake, layout?: LayoutOrEpoch): SnowflakeBits;
export function describeBits(id: Snowflake, layout?: LayoutOrEpoch, list?: unknown): SnowflakeBits {
  const geometry = geometryOf(layout, list);
  const { timeShift, timestampBits, machineIdBits, sequenceBits } = geometry;
  const parts = partsOf(id, geometry);
  const binary = (value: number | bigint, bits: number): string =>
    bits === 0 ? '' : value.toString(2).padStart(bits, '0');
  return {
    timestamp: binary(parts.id >> timeShift, timestampBits),
    machineId: binary(parts.machineId, machineIdBits),
    sequence: binary(parts.sequence, sequenceBits),
  };
}

/** Returns an ID's time, in Unix milliseconds. */
export function decodeTime(id: Snowflake, layout?: LayoutOrEpoch): number;
export function decodeTime(id: Snowflake, layout?: LayoutOrEpoch, list?: unknown): number {
  return partsOf(id, geometryOf(layout, list)).timestampMs;
}

/** Returns an ID's time, as a `Date`. */
export function getTimestamp(id: Snowflake, layout?: LayoutOrEpoch): Date;
export function getTimestamp(id: Snowflake, layout?: LayoutOrEpoch, list?: unknown): Date {
  return partsOf(id, geometryOf(layout, list)).timestamp;
}

/** Returns an ID's machine ID. It throws as `parseSnowflake` does. */
export function getMachineId(id: Snowflake, layout?: LayoutOrEpoch): number;
export function getMachineId(id: Snowflake, layout?: LayoutOrEpoch, list?: unknown): number {
  return partsOf(id, geometryOf(layout, list)).machineId;
}

/** Returns an ID's sequence number. It throws as `parseSnowflake` does. */
export function getSequence(id: Snowflake, layout?: LayoutOrEpoch): number;
export function getSequence(id: Snowflake, layout?: LayoutOrEpoch, list?: unknown): number {
  return partsOf(id, geometryOf(layout, list)).sequence;
}

function isValidUntil(id: unknown, geometry: Geometry, latest: number): boolean {
  const value = readValue(id);
  return value !== undefined && timeOf(value, geometry) <= Math.min(geometry.lastTime, latest);
}

/**
 * Returns whether `parseSnowflake` would succeed. No ID makes it throw.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad layout.
 */
export function isValid(id: unknown, layout?: LayoutOrEpoch): boolean;
export function isValid(id: unknown, layout?: LayoutOrEpoch, list?: unknown): boolean {
  return isValidUntil(id, geometryOf(layout, list), Number.POSITIVE_INFINITY);
}

/**
 * How far in the future a valid ID may be. A lease's IDs run up to 34 s ahead after a Redis
 * takeover, and hosts' clocks differ too.
 */
const MAX_LEAD_MS = 59_999;

/**
 * Like `isValid`, but also returns false for an ID that is a minute or more in the future, unless
 * `relaxed` is true.
 */
export function isValidSnowflake(id: unknown): boolean;
export function isValidSnowflake(id: unknown, layout?: LayoutOrEpoch, relaxed?: boolean): boolean;
export function isValidSnowflake(id: unknown, layout?: LayoutOrEpoch, relaxed = false): boolean {
  const isCallback = unlessIndex(layout, relaxed) !== layout;
  const isRelaxed = !isCallback && checkBoolean(relaxed, 'relaxed');
  const latest = isRelaxed ? Number.POSITIVE_INFINITY : Date.now() + MAX_LEAD_MS;
  return isValidUntil(id, geometryOf(layout, relaxed), latest);
}
