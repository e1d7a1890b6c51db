import {
  checkBoolean,
  checkInteger,
  checkOptions,
  MAX_DATE,
  type Time,
  throwInvalid,
  toMilliseconds,
} from '@ids/core/format';
import { DEFAULT_EPOCH, PRESETS, type PresetName } from './known-layouts.js';

export { DEFAULT_EPOCH };
/** The greatest machine ID in the default layout. */
export const MAX_MACHINE_ID = 1023;
/** The greatest sequence number in the default layout. */
export const MAX_SEQUENCE = 4095n;
/** How many bits lie below the machine ID in the default layout. */
export const MACHINE_ID_SHIFT = 12n;
/** How many bits lie below the time in the default layout. */
export const TIMESTAMP_SHIFT = 22n;

/** The machine ID and the sequence are numbers, so each must be a safe integer. */
const MAX_FIELD_BITS = 53;

/**
 * How an ID's bits are divided. The time has the highest bits, followed by the machine ID and the
 * sequence number.
 */
export interface Layout {
  /** The time of tick 0, in Unix milliseconds; `DEFAULT_EPOCH` by default. */
  epoch?: number;
  /**
   * By default, 63 minus the other two fields' bits. The maximum is 64, and the total may exceed
   * 64.
   */
  timestampBits?: number;
  /** 10 by default; may be 0. */
  machineIdBits?: number;
  /** 12 by default. */
  sequenceBits?: number;
  /** The length of a tick, in milliseconds; 1 by default. */
  timeUnitMs?: number;
  /** Puts the sequence above the machine ID. */
  sequenceFirst?: boolean;
}

/** A layout, or just an epoch, which means the default layout with that epoch. */
export type LayoutOrEpoch = Layout | number;

/** A checked layout, with the limits and shifts that are computed from it. */
export interface Geometry extends Required<Layout> {
  maxMachineId: number;
  maxSequence: number;
  /** The last millisecond of the last tick. */
  lastTime: number;
  timeShift: bigint;
  machineShift: bigint;
  sequenceShift: bigint;
}

/**
 * Checks the config's `layout` property, which is only a label and sets nothing. It throws if the
 * label is a preset's name or a layout object that the other fields contradict, or if the label is
 * there instead of the fields.
 */
function checkLabel(config: Record<string, unknown>, geometry: Geometry): Geometry {
  const { layout } = config;
  const preset = PRESETS[layout as PresetName];
  // An inherited property such as `constructor` has no epoch, so it is not taken for a preset.
  const meant = preset?.epoch >= 0 ? measure(preset) : layout;
  if (
    layout != null &&
    (typeof meant === 'object'
      ? Object.entries(meant as object).some(
          ([key, value]) => (({ ...config, ...geometry }) as typeof config)[key] !== value,
        )
      : (config.epoch ?? config.machineIdBits ?? config.sequenceBits) == null)
  ) {
    throwInvalid(
      'INVALID_OPTION',
      'layout',
      'spread, as in { ...layouts.discord, machineId }',
      layout,
    );
  }
  return geometry;
}

export function measure(layout: Layout): Geometry {
  const {
    epoch = DEFAULT_EPOCH,
    machineIdBits = 10,
    sequenceBits = 12,
    timeUnitMs = 1,
    sequenceFirst = false,
  } = checkOptions(layout, 'layout');
  checkInteger(epoch, 'epoch', 0, MAX_DATE);
  checkInteger(machineIdBits, 'machineIdBits', 0, MAX_FIELD_BITS);
  checkInteger(sequenceBits, 'sequenceBits', 0, MAX_FIELD_BITS);
  checkInteger(timeUnitMs, 'timeUnitMs', 1, MAX_DATE);
  checkBoolean(sequenceFirst, 'sequenceFirst');
  const { timestampBits = 63 - machineIdBits - sequenceBits } = layout;
  checkInteger(timestampBits, 'timestampBits', 1, 64);
  return checkLabel(layout as Record<string, unknown>, {
    epoch,
    timestampBits,
    machineIdBits,
    sequenceBits,
    timeUnitMs,
    sequenceFirst,
    maxMachineId: 2 ** machineIdBits - 1,
    maxSequence: 2 ** sequenceBits - 1,
    lastTime: Math.min(epoch + 2 ** timestampBits * timeUnitMs - 1, MAX_DATE),
    timeShift: BigInt(machineIdBits + sequenceBits),
    machineShift: BigInt(sequenceFirst ? 0 : sequenceBits),
    sequenceShift: BigInt(sequenceFirst ? machineIdBits : 0),
  });
}

let lastKey: LayoutOrEpoch | undefined;
let lastGeometry: Geometry | undefined;

/** Like `measure`, but caches the last layout if it cannot change: an epoch, or a frozen object. */
export function geometryOf(layout: LayoutOrEpoch = DEFAULT_EPOCH): Geometry {
  if (lastGeometry && layout === lastKey) return lastGeometry;
  const geometry = measure(typeof layout === 'number' ? { epoch: layout } : layout);
  if (Object.isFrozen(layout)) {
    lastKey = layout;
    lastGeometry = geometry;
  }
  return geometry;
}

/**
 * Returns the layout with every default filled in.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function resolveLayout(layout?: LayoutOrEpoch): Required<Layout> {
  const { epoch, timestampBits, machineIdBits, sequenceBits, timeUnitMs, sequenceFirst } =
    geometryOf(layout);
  return { epoch, timestampBits, machineIdBits, sequenceBits, timeUnitMs, sequenceFirst };
}

/** @throws {IdError} `INVALID_TIME` before the epoch, or past the layout's last tick. */
export function tickOf(time: Time, { epoch, lastTime, timeUnitMs }: Geometry): number {
  return Math.floor((toMilliseconds(time, lastTime, epoch) - epoch) / timeUnitMs);
}

/** Checks a machine ID. It may be omitted only if the layout has no bits for it. */
export function checkMachineId(machineId: unknown, { maxMachineId }: Geometry): number {
  if (machineId === undefined && maxMachineId === 0) return 0;
  return checkInteger(machineId, 'machineId', 0, maxMachineId);
}

/** Packs fields that the caller has checked. */
export function pack(
  tick: number,
  machineId: number,
  sequence: number,
  geometry: Geometry,
): bigint {
  return (
    (BigInt(tick) << geometry.timeShift) |
    (BigInt(machineId) << geometry.machineShift) |
    (BigInt(sequence) << geometry.sequenceShift)
  );
}
