import { checkString, type Time, throwInvalid } from '@ids/core/format';
import { readNow, readOptions } from '../arguments.js';
import type { Context } from '../evidence.js';
import { escapeLength, isAlphanumericAt } from './edges.js';
import {
  FOUND_FORMATS,
  type FoundFormat,
  type FoundId,
  MIN_LENGTH,
  MIN_SNOWFLAKE_LENGTH,
  readRun,
  readUuidAround,
} from './recognise.js';

export { FOUND_FORMATS, type FoundFormat, type FoundId };

/** The options of `findIds`. */
export interface FindOptions {
  /**
   * The formats to find. The default is all except `snowflake`, because any long number looks like
   * one.
   */
  formats?: readonly FoundFormat[];
  /** The current time, or a clock. It decides which times are plausible. */
  now?: Time | (() => number);
}

const OPTION_NAMES = ['formats', 'now'] as const;
const HYPHEN = 45;

/** 1 at the code of each ASCII letter and digit, and of the hyphen. It has every byte, to save a branch. */
const IN_STRETCH = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[a-zA-Z\d-]/.test(String.fromCharCode(code))),
);

/**
 * Appends the IDs in the stretch of letters, digits and hyphens at `start`, and returns the
 * stretch's end.
 */
function readStretch(text: string, start: number, context: Context, found: FoundId[]): number {
  // Letters and digits that directly follow an ID, with no hyphen between, cannot start another ID.
  let followsId = false;
  for (let run = start; ; ) {
    let end = run;
    while (isAlphanumericAt(text, end)) end++;
    const isAtHyphen = end < text.length && text.charCodeAt(end) === HYPHEN;
    let id = isAtHyphen ? readUuidAround(text, end) : undefined;
    if (!id && !followsId) {
      const escaped = run === start ? escapeLength(text, run) : 0;
      if (escaped > 0) id = readRun(text, run + escaped, end, context);
      id ??= readRun(text, run, end, context);
    }
    if (id) {
      // Drop any earlier ID that is part of this ID's prefix.
      while (found.length > 0 && found[found.length - 1].end > id.start) found.pop();
      found.push(id);
    } else if (!isAtHyphen) return end;
    followsId = id !== undefined;
    run = id ? id.end : end + 1;
  }
}

/**
 * Finds the IDs in each stretch of at least `least` characters. Most of the text is skipped without
 * being read.
 */
function scan(text: string, least: number, context: Context): FoundId[] {
  const found: FoundId[] = [];
  // The characters from `start` up to `checked` are known to belong to a stretch.
  for (let start = 0, checked = 0; start + least <= text.length; ) {
    // Read backwards, so that any other character lets the scan skip everything before it.
    let at = start + least - 1;
    while (at >= checked && IN_STRETCH[text.charCodeAt(at)] === 1) at--;
    if (at >= checked) {
      checked = start + least;
      start = at + 1;
    } else {
      start = readStretch(text, start, context, found) + 1;
      checked = start;
    }
  }
  return found;
}

function rejectFormats(value: unknown): never {
  throwInvalid('INVALID_OPTION', 'formats', `a list of ${FOUND_FORMATS.join(', ')}`, value);
}

/**
 * Returns each ID in free text, in order. It takes linear time for any text.
 *
 * @throws {IdError} `INVALID_OPTION` or `INVALID_TIME`, for bad arguments only.
 * @example findIds('GET /01ARZ3NDEKTSV4RRFFQ69G5FAV') // [{ text: '01AR…', start: 5, end: 31, format: 'ulid' }]
 */
export function findIds(text: string, options: FindOptions | number = {}): FoundId[] {
  const { formats = FOUND_FORMATS.slice(0, -1), now } = readOptions(options, OPTION_NAMES);
  if (!Array.isArray(formats)) rejectFormats(formats);
  for (const format of formats) if (!FOUND_FORMATS.includes(format)) rejectFormats(format);
  const least = formats.includes('snowflake') ? MIN_SNOWFLAKE_LENGTH : MIN_LENGTH;
  const found = scan(checkString(text, 'text'), least, { now: readNow(now) });
  return found.filter(({ format }) => formats.includes(format));
}
