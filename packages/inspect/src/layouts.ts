// The Snowflake layouts that the inspector knows, and the one that a caller asks for.
import { MAX_DATE, type Time, throwInvalid } from '@ids/core/format';
import * as ids from '@ids/snowflake';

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

export interface LayoutChoice {
  name: string;
  /** The name for descriptions, with any other epoch. */
  label: string;
  description: string;
  value: Required<ids.Layout>;
  epoch: number;
  /** The time of the last tick. */
  lastTime: number;
  /** How many bits lie below the time. */
  shift: bigint;
}

function toChoice(name: string, label: string, layout?: ids.LayoutOrEpoch): LayoutChoice {
  const value = Object.freeze(ids.resolveLayout(layout));
  const epoch = Number(value.epoch);
  return {
    name,
    label,
    description: `Snowflake, if its layout is ${label}`,
    value,
    epoch,
    lastTime: Math.min(epoch + (2 ** value.timestampBits - 1) * value.timeUnitMs, MAX_DATE),
    shift: BigInt(value.machineIdBits + value.sequenceBits),
  };
}

let presets: LayoutChoice[] | undefined;

export function allLayouts(): LayoutChoice[] {
  presets ??= READABLE_LAYOUT_NAMES.map((name) =>
    toChoice(
      name,
      name,
      name === 'tiktok' ? TIKTOK : name === 'default' ? undefined : ids.layouts[name],
    ),
  );
  return presets;
}

/** @throws {IdError} `INVALID_OPTION`. */
export function chooseLayout(
  layout?: ReadableLayoutName | ids.LayoutOrEpoch,
  epoch?: Time,
): LayoutChoice | undefined {
  if (layout === undefined && epoch === undefined) return undefined;
  const named = layout === undefined ? 'default' : layout;
  const known = allLayouts().find(
    ({ name }) => name === named || ids.layouts[name as 'twitter'] === named,
  );
  if (typeof layout === 'string' && !known)
    throwInvalid(
      'INVALID_OPTION',
      'layout',
      `a layout, or one of ${READABLE_LAYOUT_NAMES.join(', ')}`,
      layout,
    );
  const choice = known ?? toChoice('custom', 'the one given', layout as ids.LayoutOrEpoch);
  if (epoch === undefined) return choice;
  const moved = ids.resolveLayout({ ...choice.value, epoch });
  return toChoice(
    choice.name,
    `${choice.label} from ${new Date(moved.epoch).toISOString()}`,
    moved,
  );
}

/**
 * Returns a number's time, which is after `lastTime` if the number is too wide for the layout.
 * `@ids/snowflake` caches one layout, so trying each in turn with it would take ten times as long.
 */
export function timeIn({ epoch, shift, value }: LayoutChoice, id: bigint): number {
  return epoch + Number(id >> shift) * value.timeUnitMs;
}
