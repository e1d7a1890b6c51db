// Recognises a run of letters and digits as an ID, for the formats that have a distinctive shape.
import { isUuid } from '@ids/core/format';
import * as ksuids from '@ids/ksuid';
import * as objectids from '@ids/objectid';
import * as ulids from '@ids/ulid';
import { type Context, isPlausible } from '../evidence.js';
import { apiKeyDefinitionOf } from '../readers/checked.js';
import { isOneCase } from '../words.js';
import { escapeLength, isAlphanumericAt } from './edges.js';

/** The formats that `findIds` can find. All but `snowflake` are found by default. */
export const FOUND_FORMATS = [
  'uuid',
  'ulid',
  'typeid',
  'objectid',
  'ksuid',
  'apikey',
  'snowflake',
] as const;

/** A format that has a distinctive shape, so that it can be found in text. */
export type FoundFormat = (typeof FOUND_FORMATS)[number];

/** An ID that `findIds` found. `text.slice(start, end)` on the searched text returns the ID. */
export interface FoundId {
  /** The ID exactly as it appears. For an API key, this is the whole secret. */
  text: string;
  start: number;
  end: number;
  format: FoundFormat;
}

export const MIN_LENGTH = 24;
export const MIN_SNOWFLAKE_LENGTH = 17;
const MAX_PREFIX_LENGTH = 63;
/** How far to look for base 64 padding. A SHA-512 in base 64 has 88 characters. */
const BASE64_REACH = 100;

const TYPE_WORD = /^[a-z]*$/;
const KEY_WORD = /^[a-z0-9]*$/;
/** Matches a TypeID suffix that has the version and variant bits of a version 7 UUID. */
const VERSION_7 = /^.{10}[ef]..[89abrstv]/;

/** A UUID with a version and the variant of RFC 9562. */
const RFC_UUID = /[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}/iy;
/** The version and the time that come before the 24 random hex digits of an AWS X-Ray trace ID. */
const TRACE_HEAD = /^1-[\da-f]{8}-$/i;
const TRACE_HEAD_LENGTH = 11;

/**
 * Returns the start of the prefix whose `_` is just before `start`. It includes as many whole words
 * as a prefix can have.
 */
function prefixStart(text: string, start: number, word: RegExp): number {
  let first = start;
  for (let end = start - 1; text[end] === '_'; ) {
    let run = end;
    while (isAlphanumericAt(text, run - 1) && start - run <= MAX_PREFIX_LENGTH + 8) run--;
    const from = Math.min(run + escapeLength(text, run), end);
    if (start - from > MAX_PREFIX_LENGTH + 1 || !word.test(text.slice(from, end))) break;
    if (from < end) first = from;
    else if (first === start) break;
    if (from > run) break;
    end = run - 1;
  }
  return first;
}

/** Whether the run is part of a longer padded base 64 string, split at a `+` or a `/`. */
function isInBase64(text: string, start: number, end: number): boolean {
  const [after] = /^[A-Za-z\d+/]*(?:==?(?![\w%]))?/.exec(text.slice(end, end + BASE64_REACH)) ?? [
    '',
  ];
  if (!after.endsWith('=')) return false;
  let from = start;
  while (start - from < BASE64_REACH && /[A-Za-z\d+/]/.test(text[from - 1] ?? '')) from--;
  return (
    (end + after.length - from) % 4 === 0 &&
    end + after.replace(/=+$/, '').length - from > end - start
  );
}

function found(text: string, start: number, end: number, format: FoundFormat): FoundId {
  return { text: text.slice(start, end), start, end, format };
}

/**
 * Returns the UUID whose first hyphen is at `hyphen`, if it has version and variant bits. No other
 * text has that shape, so it may be next to letters and digits, as in a cgroup's `pod<UUID>`.
 */
export function readUuidAround(text: string, hyphen: number): FoundId | undefined {
  const start = hyphen - 8;
  if (start < 0 || start + 36 > text.length || !isAlphanumericAt(text, hyphen - 1))
    return undefined;
  RFC_UUID.lastIndex = start;
  return RFC_UUID.test(text) ? found(text, start, start + 36, 'uuid') : undefined;
}

/**
 * Returns the ID, if any, for the run from `start` to `end`. The run may be a whole ID, a UUID's
 * first group, or the part after a prefix.
 */
export function readRun(
  text: string,
  start: number,
  end: number,
  context: Context,
): FoundId | undefined {
  const length = end - start;
  if (length === 8) {
    const id = found(text, start, start + 36, 'uuid');
    return isUuid(id.text) && !isAlphanumericAt(text, id.end) ? id : undefined;
  }
  if (length < MIN_SNOWFLAKE_LENGTH || length > 134) return undefined;
  const run = text.slice(start, end);
  if (length <= 20) {
    // The digits after a decimal point are not an ID.
    const isFraction = text[start - 1] === '.' && /\d/.test(text[start - 2] ?? '');
    const isNumber =
      /^[1-9]\d+$/.test(run) && !isFraction && (length < 20 || BigInt(run) >> 64n === 0n);
    return isNumber ? found(text, start, end, 'snowflake') : undefined;
  }
  if (length >= 28) {
    const key = found(text, prefixStart(text, start, KEY_WORD), end, 'apikey');
    return key.start < start && apiKeyDefinitionOf(key.text) ? key : undefined;
  }
  if (length === 24) {
    const isId =
      objectids.isValid(run) &&
      isPlausible(objectids.decodeTime(run), context) &&
      isOneCase(run) &&
      /\D/.test(run) &&
      !TRACE_HEAD.test(text.slice(Math.max(0, start - TRACE_HEAD_LENGTH), start));
    return isId ? found(text, start, end, 'objectid') : undefined;
  }
  // Text with only hex digits is a long number or a truncated hash.
  if (!/[g-zG-Z]/.test(run)) return undefined;
  if (length === 27) {
    // Require mixed case. Fewer than two KSUIDs in a million are all in one case, but many other
    // tokens are.
    const isId =
      ksuids.isValid(run) &&
      isPlausible(ksuids.decodeTime(run), context) &&
      !isOneCase(run) &&
      !isInBase64(text, start, end);
    return isId ? found(text, start, end, 'ksuid') : undefined;
  }
  if (
    length !== 26 ||
    !ulids.isValid(run) ||
    !isPlausible(ulids.decodeTime(run), context) ||
    !isOneCase(run)
  )
    return undefined;
  const from =
    text[start - 1] === '_' && VERSION_7.test(run) ? prefixStart(text, start, TYPE_WORD) : start;
  return found(text, from, end, from < start ? 'typeid' : 'ulid');
}
