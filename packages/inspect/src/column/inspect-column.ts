import { throwRedacted } from '@ids/core/format';
import { type Context, isPlausible } from '../evidence.js';
import { createContext, type InspectOptions, MAX_LENGTH } from '../inspect.js';
import { chooseLayout, type ReadableLayoutName } from '../layouts.js';
import { readUrl } from '../read-url.js';
import { unwrap } from '../unwrap.js';
import { parseUrl } from '../url.js';
import { type Heading, type Judge, judgeShape } from './judge.js';
import { judgeNumbers } from './numbers.js';
import { judgeText } from './plain-text.js';
import { createRoundingCheck } from './rounding.js';
import { type Sample, takeSample } from './sample.js';
import { commonest, isMost } from './values.js';
import { chooseShape } from './vote.js';

/** The format of a column of IDs, and the totals of its values. */
export interface ColumnSummary extends Heading {
  /** Set if a spreadsheet has rounded the Snowflakes, so that they are no longer the real IDs. */
  isRounded?: boolean;
  /** How many values have the column's shape, including those whose time is implausible. */
  count: number;
  /** The earliest time among the values that are not outliers, in Unix milliseconds. */
  earliest?: number;
  /** The latest time among the values that are not outliers, in Unix milliseconds. */
  latest?: number;
}

/** A value that does not have its column's shape, or whose time is implausible. */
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

/** A value's ID, and the Snowflake layout of the host that it is under. */
interface Located {
  id: string;
  layout?: ReadableLayoutName;
}

/** Returns a function that returns a value's ID. In a column of URLs, that is its likeliest piece. */
function createLinkReader({ weights }: Sample, context: Context): (value: string) => Located {
  const values = Array.from(weights, ([id, weight]) => ({ id, weight }));
  if (
    !isMost(
      values.filter(({ id }) => parseUrl(id)),
      values,
    )
  )
    return (id) => ({ id });
  // A sampled URL is read for the vote, and again when it is added.
  const sampled = new Map<string, Located>();
  return (value) => {
    const known = sampled.get(value);
    const url = known === undefined && parseUrl(value);
    const [piece] = url ? readUrl(url, context) : [];
    const located = known ?? { id: piece?.id ?? piece?.text ?? value, layout: piece?.layout };
    if (weights.has(value)) sampled.set(value, located);
    return located;
  };
}

/** Returns the judge for the shape that most values have, if they have one. */
function chooseJudge(
  { weights, extremes }: Sample,
  locate: (value: string) => Located,
  given: Context,
): Judge | undefined {
  const values = Array.from(weights, ([text, weight]) => ({ ...locate(text), weight }));
  const atOneHost = commonest(
    values.filter(({ layout }) => layout),
    ({ layout }) => layout as string,
  );
  const hostLayout = isMost(atOneHost, values) ? atOneHost[0].layout : undefined;
  const context = { ...given, layout: given.layout ?? chooseLayout(hostLayout), isInColumn: true };
  const shape = chooseShape(values, context);
  if (!shape) return judgeText(values);
  if (shape.format !== 'number') return judgeShape(shape, context);
  const ids = [...values, ...extremes.map(locate)].map(({ id }) => id);
  return judgeNumbers(shape, ids, context);
}

/**
 * Chooses a column's shape from its values, and returns an inspector for a column that is too long
 * to keep in memory. It reads `sample` once, and keeps little of it, so that may be the whole column.
 * The sample is not counted: pass its values to `add` too.
 *
 * @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`, for bad arguments only.
 */
export function createColumnInspector(sample: Iterable<unknown>): ColumnInspector;
/** Returns an inspector for a column, with the options of `inspect`. */
export function createColumnInspector(
  sample: Iterable<unknown>,
  options?: InspectOptions,
): ColumnInspector;
export function createColumnInspector(
  sample: Iterable<unknown>,
  options: InspectOptions = {},
): ColumnInspector {
  if (typeof sample !== 'object' || typeof sample?.[Symbol.iterator] !== 'function')
    throwRedacted('INVALID_OPTION', 'sample', 'an array or another iterable', sample);
  const context = createContext(options);
  const taken = takeSample(sample);
  const locate = createLinkReader(taken, context);
  const judge = chooseJudge(taken, locate, context);
  const heading = judge?.heading ?? { format: undefined };
  const mismatch = `does not fit the column's format (${heading.description})`;
  const checkRounding = heading.format === 'snowflake' ? createRoundingCheck() : undefined;
  let isRounded = false;
  let count = 0;
  let earliest = Number.POSITIVE_INFINITY;
  let latest = Number.NEGATIVE_INFINITY;

  function add(value: unknown): ColumnValue {
    if (value === null || value === undefined) return {};
    if (typeof value !== 'string') return { reason: `is of type ${typeof value}, not a string` };
    const text = unwrap(value);
    if (text === '') return {};
    if (!judge) return { reason: 'no known format fits most of the column' };
    if (text.length > MAX_LENGTH) return { reason: `${mismatch}: it is too long` };
    const { id } = locate(text);
    const { time, misfit } = judge.check(id);
    if (misfit !== undefined) return { reason: misfit ? `${mismatch}: ${misfit}` : mismatch };
    count++;
    if (checkRounding) isRounded = checkRounding(id);
    if (time === undefined) return {};
    if (!isPlausible(time, context))
      return { reason: `its time is implausible: ${new Date(time).toJSON()}` };
    earliest = Math.min(earliest, time);
    latest = Math.max(latest, time);
    return { time };
  }

  function summary(): ColumnSummary {
    return {
      ...heading,
      ...(heading.otherLayouts && { otherLayouts: [...heading.otherLayouts] }),
      ...(isRounded && { isRounded }),
      count,
      ...(earliest <= latest && { earliest, latest }),
    };
  }

  return { add, summary };
}

/**
 * Chooses one shape for a whole list of IDs: a format, an encoding, a prefix, a length and a version.
 * Returns that, the span of the IDs' times, and the outliers. The order of the values does not
 * matter. Blank strings, `null` and `undefined` are skipped.
 *
 * @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`, for bad arguments only.
 * @example inspectColumn(['01ARZ3NDEKTSV4RRFFQ69G5FAV', 'oops']) // { format: 'ulid', count: 1, outliers: [{ index: 1, … }], … }
 */
export function inspectColumn(
  values: readonly unknown[],
  options: InspectOptions | number = {},
): ColumnReport {
  if (!Array.isArray(values)) throwRedacted('INVALID_OPTION', 'values', 'an array', values);
  const { add, summary } = createColumnInspector(values, options as InspectOptions);
  const outliers: ColumnOutlier[] = [];
  for (let index = 0; index < values.length; index++) {
    const { reason } = add(values[index]);
    if (reason) outliers.push({ index, reason });
  }
  return { ...summary(), outliers };
}
