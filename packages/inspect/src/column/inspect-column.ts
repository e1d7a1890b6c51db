import { throwRedacted } from '@ids/core/format';
import type { Context } from '../evidence.js';
import { createContext, type InspectOptions, readText } from '../inspect.js';
import type { FormatName } from '../reading.js';
import { unwrap } from '../unwrap.js';
import { type Choice, chooseFormat, kindOf, usualLengthOf } from './choose-format.js';
import { createRoundingCheck } from './rounding.js';

/** The format of a column of IDs, and the totals of its values. */
export interface ColumnSummary {
  /** The column's format, or `undefined` if no value fits any format. */
  format: FormatName | undefined;
  /** The format and its encoding in words, such as `ULID, stored as a UUID`. */
  description?: string;
  /** The Snowflake layout that the times are based on. */
  layout?: string;
  /** Other Snowflake layouts that fit too, if there are any. Each would give different times. */
  otherLayouts?: string[];
  /** Set if a spreadsheet has rounded the Snowflakes, so that they are no longer the real IDs. */
  isRounded?: boolean;
  /** How many values fit the format, including those whose time is implausible. */
  count: number;
  /** The earliest time among the values that are not outliers, in Unix milliseconds. */
  earliest?: number;
  /** The latest time among the values that are not outliers, in Unix milliseconds. */
  latest?: number;
}

/** A value that does not fit its column's format, or whose time is implausible. */
export interface ColumnOutlier {
  /** The value's position in the list, from 0. */
  index: number;
  /** Why the value is an outlier. It never contains the value. */
  reason: string;
}

/** The result of `inspectColumn`. */
export interface ColumnReport extends ColumnSummary {
  outliers: ColumnOutlier[];
}

/** What a `ColumnInspector` found in one value. An empty value has neither field. */
export interface ColumnValue {
  /** The value's time in Unix milliseconds, if it has one and is not an outlier. */
  time?: number;
  /** Set only for an outlier: why it is one. */
  reason?: string;
}

/** Checks values one at a time against a column's format. Its functions work without `this`. */
export interface ColumnInspector {
  /** Checks one value, and adds it to the totals. */
  add(value: unknown): ColumnValue;
  /** Returns the format, and the totals of the values that have been added. */
  summary(): ColumnSummary;
}

function checkArguments(values: readonly unknown[], options: InspectOptions): Context {
  if (!Array.isArray(values)) throwRedacted('INVALID_OPTION', 'values', 'an array', values);
  return { ...createContext(options), isBrief: true };
}

/** Returns a function that says why a value does not fit the chosen format. */
function createExplainer(choice: Choice | undefined): (id: string) => string {
  if (!choice) return () => 'fits no known format at its default size and alphabet';
  const reason = `does not fit the column's format (${choice.kind})`;
  const usual = usualLengthOf(choice);
  return ({ length }) =>
    length === (usual ?? length)
      ? reason
      : `${reason}: it has ${length} character${length === 1 ? '' : 's'}, not ${usual}`;
}

/**
 * Chooses a column's format from a sample of its values, and returns an inspector for a column that
 * is too long to keep in memory. The sample is not counted: pass its values to `add` too.
 *
 * @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`, for bad arguments only.
 */
export function createColumnInspector(sample: readonly unknown[]): ColumnInspector;
/** Returns an inspector for a column, with the options of `inspect`. */
export function createColumnInspector(
  sample: readonly unknown[],
  options?: InspectOptions,
): ColumnInspector;
export function createColumnInspector(
  sample: readonly unknown[],
  options: InspectOptions = {},
): ColumnInspector {
  const context = checkArguments(sample, options);
  const ids = sample.map((value) => (typeof value === 'string' ? unwrap(value) : ''));
  const choice = chooseFormat(ids.filter(Boolean), context);
  context.readers = choice && [...choice.readers];
  // In a column of GUIDs that have no version, a few have the bits of a version by chance.
  const ignoresTimes = choice !== undefined && choice.unversioned > choice.count / 2;
  const explainMisfit = createExplainer(choice);
  const checkRounding = choice?.format === 'snowflake' ? createRoundingCheck() : undefined;
  let isRounded = false;
  let count = 0;
  let earliest = Number.POSITIVE_INFINITY;
  let latest = Number.NEGATIVE_INFINITY;

  function add(value: unknown): ColumnValue {
    if (value === null || value === undefined) return {};
    if (typeof value !== 'string') return { reason: `is of type ${typeof value}, not a string` };
    const id = unwrap(value);
    if (id === '') return {};
    const match = choice && readText(id, context).find((each) => kindOf(each) === choice.kind);
    if (!match) return { reason: explainMisfit(id) };
    count++;
    if (checkRounding) isRounded = checkRounding(id);
    const { time, isPlausible } = match.reading;
    if (time === undefined || ignoresTimes) return {};
    if (!isPlausible) return { reason: `its time is implausible: ${new Date(time).toJSON()}` };
    earliest = Math.min(earliest, time);
    latest = Math.max(latest, time);
    return { time };
  }

  function summary(): ColumnSummary {
    const { format, kind, layout, otherLayouts = [] } = choice ?? {};
    return {
      format,
      ...(kind && { description: kind }),
      ...(layout && { layout }),
      ...(otherLayouts.length > 0 && { otherLayouts: [...otherLayouts] }),
      ...(isRounded && { isRounded }),
      count,
      ...(earliest <= latest && { earliest, latest }),
    };
  }

  return { add, summary };
}

/**
 * Chooses one format, and one Snowflake layout, for a whole list of IDs. Returns that format, the
 * span of the IDs' times, and the outliers. Blank strings, `null` and `undefined` are skipped.
 *
 * @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`, for bad arguments only.
 * @example inspectColumn(['01ARZ3NDEKTSV4RRFFQ69G5FAV', 'oops']) // { format: 'ulid', count: 1, outliers: [{ index: 1, … }], … }
 */
export function inspectColumn(
  values: readonly unknown[],
  options: InspectOptions | number = {},
): ColumnReport {
  const { add, summary } = createColumnInspector(values, options as InspectOptions);
  const outliers: ColumnOutlier[] = [];
  for (let index = 0; index < values.length; index++) {
    const { reason } = add(values[index]);
    if (reason) outliers.push({ index, reason });
  }
  return { ...summary(), outliers };
}
