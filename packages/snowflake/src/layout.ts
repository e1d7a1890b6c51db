import {
  checkBoolean,
  checkInteger,
  checkOptions,
  fromDigits,
  MAX_DATE,
  numberUnlessIndex,
  throwInvalid,
  toMilliseconds,
} from '@ids/core/format';

/** The default layout's epoch: 2024-01-01T00:00:00Z. */
export const DEFAULT_EPOCH = 1_704_067_200_000;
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
/** 1973-03-03. A smaller number, other than 0, is most likely seconds or a year. */
const MIN_NUMERIC_EPOCH = 100_000_000_000;

/** The keys of a generator's config. */
export const CONFIG_KEYS: readonly string[] = [
  'epoch',
  'timestampBits',
  'machineIdBits',
  'sequenceBits',
  'timeUnitMs',
  'sequenceFirst',
  'machineId',
  'clockMoveBackAction',
  'maxWaitMs',
  'now',
];
/** A reader also accepts the options of a lease, so that one object can serve both. */
const LEASE_KEYS = ['store', 'namespace', 'ttlMs', 'machineIds', 'acceptRisks', 'onError'];
const READER_KEYS = /* @__PURE__ */ CONFIG_KEYS.concat(LEASE_KEYS);

/**
 * How an ID's bits are divided. The time has the highest bits, followed by the machine ID and the
 * sequence number.
 */
export interface Layout {
  /**
   * The time of tick 0; `DEFAULT_EPOCH` by default. A number is Unix milliseconds, and is 0 or at
   * least 10^11.
   */
  epoch?: number | Date;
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

/** A layout, or just an epoch other than 0, which means the default layout with that epoch. */
export type LayoutOrEpoch = Layout | number | Date;

/** A layout that has every field, and a number as its epoch. */
export interface ResolvedLayout extends Required<Layout> {
  epoch: number;
}

/** A checked layout, with the limits and shifts that are computed from it. */
export interface Geometry extends ResolvedLayout {
  maxMachineId: number;
  maxSequence: number;
  /** The last millisecond of the last tick. */
  lastTime: number;
  timeShift: bigint;
  machineShift: bigint;
  sequenceShift: bigint;
}

function needsDate(epoch: number): boolean {
  return epoch > 0 && epoch < MIN_NUMERIC_EPOCH;
}

function checkEpoch(epoch: number | Date): number {
  const time = (epoch as Date)?.getTime?.() ?? epoch;
  checkInteger(time, 'epoch', 0, MAX_DATE);
  if (time === epoch && needsDate(time as number)) {
    const expected = `milliseconds, not seconds or a year (for existing IDs, write new Date(${epoch}))`;
    throwInvalid('INVALID_OPTION', 'epoch', expected, epoch);
  }
  return time as number;
}

export function measure(layout: Layout, keys: readonly string[], name: string): Geometry {
  const {
    epoch: givenEpoch = DEFAULT_EPOCH,
    machineIdBits = 10,
    sequenceBits = 12,
    timeUnitMs = 1,
    sequenceFirst = false,
  } = checkOptions(layout, keys, name);
  const epoch = checkEpoch(givenEpoch);
  checkInteger(machineIdBits, 'machineIdBits', 0, MAX_FIELD_BITS);
  checkInteger(sequenceBits, 'sequenceBits', 0, MAX_FIELD_BITS);
  checkInteger(timeUnitMs, 'timeUnitMs', 1, MAX_DATE);
  checkBoolean(sequenceFirst, 'sequenceFirst');
  const { timestampBits = 63 - machineIdBits - sequenceBits } = layout;
  checkInteger(timestampBits, 'timestampBits', 1, 64);
  return {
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
  };
}

let lastKey: LayoutOrEpoch | undefined;
let lastGeometry: Geometry | undefined;

/**
 * Measures a reader's layout. It caches the last one if that cannot change: a number, or a frozen
 * object.
 *
 * @param list - The reader's third argument, which shows that `given` is an array method's index.
 */
export function geometryOf(given?: LayoutOrEpoch, list?: unknown): Geometry {
  const chosen = numberUnlessIndex(given, list, 'layout', '{ epoch: 0 } for 1970');
  const layout = chosen === undefined ? DEFAULT_EPOCH : chosen;
  if (lastGeometry && layout === lastKey) return lastGeometry;
  const isEpoch = typeof layout === 'number' || (layout as Date)?.getTime !== undefined;
  const geometry = measure((isEpoch ? { epoch: layout } : layout) as Layout, READER_KEYS, 'layout');
  if (Object.isFrozen(layout)) {
    lastKey = layout;
    lastGeometry = geometry;
  }
  return geometry;
}

/**
 * Returns the layout with every default filled in. Its epoch is a number, unless only a `Date` is
 * valid for that time.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function resolveLayout(layout?: Partial<ResolvedLayout> | number): ResolvedLayout;
export function resolveLayout(layout?: LayoutOrEpoch): Required<Layout>;
export function resolveLayout(layout?: LayoutOrEpoch): Required<Layout> {
  const {
    epoch: time,
    timestampBits,
    machineIdBits,
    sequenceBits,
    timeUnitMs,
    sequenceFirst,
  } = geometryOf(layout);
  const epoch = needsDate(time) ? new Date(time) : time;
  return { epoch, timestampBits, machineIdBits, sequenceBits, timeUnitMs, sequenceFirst };
}

/** @throws {IdError} `INVALID_TIME` before the epoch, or past the layout's last tick. */
export function tickOf(time: number, { epoch, lastTime, timeUnitMs }: Geometry): number {
  return Math.floor((toMilliseconds(time, lastTime, epoch) - epoch) / timeUnitMs);
}

/** Checks a machine ID. It may be omitted only if the layout has no bits for it. */
export function checkMachineId(machineId: unknown, { maxMachineId }: Geometry): number {
  if (machineId === undefined && maxMachineId === 0) return 0;
  if (machineId === undefined || machineId === '') {
    const expected = 'unique: use @ids/lease or machineIdFromHostname(), or assign a number';
    throwInvalid('INVALID_OPTION', 'machineId', expected, machineId);
  }
  return checkInteger(fromDigits(machineId), 'machineId', 0, maxMachineId);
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
