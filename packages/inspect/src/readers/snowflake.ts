import { type Time, throwInvalid } from '@ids/core/format';
import * as ids from '@ids/snowflake';
import {
  type Candidate,
  type Context,
  DAY_MS,
  dated,
  isPlausible,
  type Reader,
} from '../evidence.js';
import { formOf } from '../forms/index.js';
import { pictureOf, type Reading } from '../reading.js';

/**
 * The Snowflake layouts that can be generated, ordered from likeliest to least likely for an
 * unknown ID.
 */
export const LAYOUT_NAMES = [
  'discord',
  'twitter',
  'default',
  'sonyflake',
  'safeInteger',
  'tsid',
  'instagram',
  'mastodon',
  'linkedin',
  'sonyflake2',
] as const;
/** The name of a Snowflake layout whose IDs can be generated and read. */
export type LayoutName = (typeof LAYOUT_NAMES)[number];

/** The Snowflake layouts that `inspect` can read: `LAYOUT_NAMES`, and those that cannot be generated. */
export const READABLE_LAYOUT_NAMES = [...LAYOUT_NAMES, 'tiktok'] as const;
/** The name of a Snowflake layout whose IDs can be read. */
export type ReadableLayoutName = LayoutName | 'tiktok';

/**
 * The top 32 bits are Unix seconds, as the forensic tool Unfurl reads them. TikTok has published no
 * layout, so the other bits are not named.
 */
const TIKTOK = {
  epoch: 0,
  timestampBits: 32,
  timeUnitMs: 1000,
  machineIdBits: 0,
  sequenceBits: 32,
};

type Choice = NonNullable<Context['layout']>;

/** Unless one of these is requested, it is suggested only if its time is plausible. */
const RARE_LAYOUTS = ['sonyflake2', 'tiktok'];
const SURPRISE = 58;
/**
 * A time within a day of now is good evidence for a layout, so it reduces the surprise by this
 * much.
 */
const RECENT_BITS = 5;

let presets: Choice[] | undefined;

function allLayouts(): Choice[] {
  if (presets) return presets;
  const layouts = {
    ...ids.layouts,
    default: Object.freeze(ids.resolveLayout()),
    tiktok: Object.freeze(ids.resolveLayout(TIKTOK)),
  };
  presets = READABLE_LAYOUT_NAMES.map((name) => ({ name, label: name, value: layouts[name] }));
  return presets;
}

/** @throws {IdError} `INVALID_OPTION`. */
export function chooseLayout(
  layout?: ReadableLayoutName | ids.LayoutOrEpoch,
  epoch?: Time,
): Choice | undefined {
  if (layout === undefined && epoch === undefined) return undefined;
  const known = allLayouts().find(
    ({ name, value }) => name === (layout === undefined ? 'default' : layout) || value === layout,
  );
  if (typeof layout === 'string' && !known)
    throwInvalid(
      'INVALID_OPTION',
      'layout',
      `a layout, or one of ${READABLE_LAYOUT_NAMES.join(', ')}`,
      layout,
    );
  const choice = known ?? {
    name: 'custom',
    label: 'the one given',
    value: Object.freeze(ids.resolveLayout(layout as ids.LayoutOrEpoch)),
  };
  if (epoch === undefined) return choice;
  const value = Object.freeze(ids.resolveLayout({ ...choice.value, epoch }));
  return { ...choice, value, label: `${choice.label} from ${new Date(value.epoch).toISOString()}` };
}

/**
 * Whether the time is in the layout's first day. Such a number gets no date, because services used
 * serial numbers before Snowflakes.
 */
function isTooSmall(time: number, epoch: number, { now }: Context): boolean {
  return time - epoch < Math.min(DAY_MS, (now - epoch) / 1000);
}

function describe(
  parts: ids.SnowflakeParts,
  { name, label, value }: Choice,
  context: Context,
  surprise: number,
): Candidate {
  const { id, timestampMs: time, machineId, sequence } = parts;
  const { timestampBits, machineIdBits, sequenceBits, sequenceFirst } = value;
  const isTikTok = name === 'tiktok';
  const fields: Reading['fields'] = isTikTok
    ? { layout: name }
    : { layout: name, machineId, sequence };
  const reading: Reading & { time: number } = {
    format: 'snowflake',
    description: `Snowflake, if its layout is ${label}`,
    time,
    fields,
  };
  if (!context.isBrief) {
    const low: [string, number][] = [
      ['machine', machineIdBits],
      [isTikTok ? 'other bits' : 'sequence', sequenceBits],
    ];
    const bits = id.toString(2).padStart(timestampBits + machineIdBits + sequenceBits, '0');
    reading.spellings = { decimal: `${id}`, hex: id.toString(16).padStart(16, '0') };
    reading.picture = pictureOf(
      bits,
      ['time', timestampBits],
      ...(sequenceFirst ? low.reverse() : low),
    );
  }
  return dated(
    reading,
    surprise - (Math.abs(context.now - time) < DAY_MS ? RECENT_BITS : 0),
    context,
  );
}

function readDecimal(text: string, context: Context, found: Candidate[]): void {
  if (context.isAtUnknownHost) {
    const note =
      'its host names no Snowflake layout, so it is not dated: name one, or inspect the number alone';
    const reading = { format: 'number' as const, description: 'A number', note };
    found.push({ reading, surprise: Math.min(text.length * Math.log2(10), SURPRISE) });
    return;
  }
  const before = found.length;
  let isSmall = false;
  const id = BigInt(text);
  for (const [i, choice] of (context.layout ? [context.layout] : allLayouts()).entries()) {
    if (!ids.isValid(id, choice.value)) continue;
    const parts = ids.parseSnowflake(id, choice.value);
    if (
      RARE_LAYOUTS.includes(choice.name) &&
      !context.layout &&
      !isPlausible(parts.timestampMs, context)
    )
      continue;
    if (isTooSmall(parts.timestampMs, Number(choice.value.epoch), context)) isSmall = true;
    else found.push(describe(parts, choice, context, SURPRISE + i / 4));
  }
  if (!isSmall) return;
  const isDated = found.slice(before).some(({ reading }) => reading.isPlausible);
  const { layout } = context;
  const note = `too small for the IDs of ${layout ? 'this Snowflake layout' : 'most Snowflake layouts'}, so it is not dated: it may be a serial number`;
  const reading = layout
    ? {
        format: 'snowflake' as const,
        description: `A number from before the layout ${layout.label}`,
        fields: { layout: layout.name },
        note,
      }
    : { format: 'number' as const, description: 'A plain number', note };
  found.push({
    reading,
    surprise: isDated ? SURPRISE + 3 : Math.min(text.length * Math.log2(10), SURPRISE),
  });
}

function readTsid(text: string, context: Context, found: Candidate[]): void {
  const choice = context.layout ?? (chooseLayout('tsid') as Choice);
  const id = ids.fromTsid(text);
  if (!ids.isValid(id, choice.value)) return;
  const candidate = describe(ids.parseSnowflake(id, choice.value), choice, context, SURPRISE + 3);
  // Many words have 13 letters, so require a plausible time.
  if (!candidate.reading.isPlausible) return;
  Object.assign(candidate.reading, {
    format: 'tsid',
    description: `TSID, if its layout is ${choice.label}`,
  });
  found.push(candidate);
}

export const readSnowflake: Reader = (text, context, found) => {
  if (/^\d{1,52}$/.test(text)) readDecimal(text, context, found);
  else if (text.length === 13 && formOf('tsid', 'snowflake').test(text))
    readTsid(text, context, found);
};
