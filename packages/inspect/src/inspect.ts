import type { Time } from '@ids/core/format';
import type { LayoutOrEpoch } from '@ids/snowflake';
import { readNow, readOptions } from './arguments.js';
import { type Candidate, type Context, hasEvidence } from './evidence.js';
import { chooseLayout, type ReadableLayoutName } from './layouts.js';
import { readId } from './read-id.js';
import { readFound, readUrl } from './read-url.js';
import type { Reading } from './reading.js';
import { unwrap } from './unwrap.js';
import { parseUrl } from './url.js';

/** The options of `inspect` and `inspectColumn`. */
export interface InspectOptions {
  /** The current time, or a clock. It decides which times are plausible. */
  now?: Time | (() => number);
  /** The only Snowflake layout to try. */
  layout?: ReadableLayoutName | LayoutOrEpoch;
  /** Overrides the epoch of that layout. A number is Unix milliseconds, and is 0 or at least 10^11. */
  epoch?: Time;
}

const OPTION_NAMES = ['now', 'layout', 'epoch'] as const;
/** The length of the longest Sqids ID. */
export const MAX_LENGTH = 65_536;

/** @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`. */
export function createContext(options: InspectOptions | number): Context {
  const { now, layout, epoch } = readOptions(options, OPTION_NAMES);
  return { now: readNow(now), layout: chooseLayout(layout, epoch) };
}

/** Returns the readings of an ID or a URL with their scores, likeliest first. */
function readText(text: unknown, context: Context): Candidate[] {
  if (typeof text !== 'string' || text.length > MAX_LENGTH) return [];
  const id = unwrap(text);
  const url = parseUrl(id);
  const whole = url ? [] : readId(id, context);
  if (whole.length > 0) return whole;
  const pieces = url ? readUrl(url, context) : readFound(id, context);
  return pieces.flatMap(({ text: piece, candidates }) => {
    for (const { reading } of candidates) reading.piece = piece;
    return candidates;
  });
}

/**
 * Returns every way to read the text as an ID, likeliest first, or `[]` if no format fits. The ID
 * may have a prefix, or be in a URL or a database literal. In other text, it reads the IDs that
 * `findIds` finds. Bad text never makes it throw.
 *
 * @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`, for bad options only.
 */
export function inspect(text: unknown, options: InspectOptions | number = {}): Reading[] {
  return readText(text, createContext(options)).map((candidate) => {
    if (!hasEvidence(candidate)) candidate.reading.isGuess = true;
    return candidate.reading;
  });
}
