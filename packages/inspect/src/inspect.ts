import { checkOptions, type Time } from '@ids/core/format';
import type { LayoutOrEpoch } from '@ids/snowflake';
import { type Candidate, type Context, readNow } from './evidence.js';
import { readId } from './read-id.js';
import { readUrl } from './read-url.js';
import { chooseLayout, type ReadableLayoutName } from './readers/snowflake.js';
import type { Reading } from './reading.js';
import { unwrap } from './unwrap.js';
import { parseUrl } from './url.js';

/** The options of `inspect` and `inspectColumn`. */
export interface InspectOptions {
  /** The current time, or a clock. It decides which times are plausible. */
  now?: Time | (() => number);
  /** The only Snowflake layout to try. */
  layout?: ReadableLayoutName | LayoutOrEpoch;
  /** Overrides the epoch of that layout. */
  epoch?: Time;
}

/** The length of the longest Sqids ID. */
const MAX_LENGTH = 65_536;

/** @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`. */
export function createContext({ now, layout, epoch }: InspectOptions): Context {
  return { now: readNow(now), layout: chooseLayout(layout, epoch) };
}

/** Returns the readings of an ID or a URL with their scores, likeliest first. */
export function readText(text: unknown, context: Context): Candidate[] {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return [];
  const id = unwrap(text);
  const url = parseUrl(id);
  return url ? readUrl(url, context) : readId(id, context);
}

/**
 * Returns every way to read the text as an ID, likeliest first, or `[]` if no format fits. The ID
 * may have a prefix, or be in a URL or a database literal. Bad text never makes it throw.
 *
 * @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`, for bad options only.
 */
export function inspect(text: unknown, options: InspectOptions | number = {}): Reading[] {
  // `texts.map(inspect)` passes an index.
  const context = createContext(typeof options === 'number' ? {} : checkOptions(options));
  return readText(text, context).map(({ reading }) => reading);
}
