import { randomString, type Time } from '@ids/core';
import * as ids from '@ids/snowflake';
import { Option } from 'commander';
import { invalid } from '../failure.js';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import { toCount, toTime } from '../values.js';
import { DAY_MS, type Format, type Match, pictureOf } from './format.js';

/** In the order in which an unknown ID is likeliest to be of each. */
const LAYOUTS = {
  discord: ids.layouts.discord,
  twitter: ids.layouts.twitter,
  default: Object.freeze(ids.resolveLayout()),
  sonyflake: ids.layouts.sonyflake,
  safeInteger: ids.layouts.safeInteger,
};
type LayoutName = keyof typeof LAYOUTS;

interface Flags extends TimeFlags {
  layout?: LayoutName;
  epoch?: Time;
  machineId?: number;
}

function layoutOptions(): Option[] {
  return [
    new Option('--layout <name>', 'the Snowflake layout').choices(Object.keys(LAYOUTS)),
    new Option('--epoch <time>', "in place of the layout's epoch").argParser(toTime),
  ];
}

function layoutOf({ layout = 'default', epoch }: Flags): Required<ids.Layout> {
  if (epoch === undefined) return LAYOUTS[layout];
  return Object.freeze(ids.resolveLayout({ ...LAYOUTS[layout], epoch: Number(epoch) }));
}

/** A time just past is good evidence for a layout; one in the future, or at its epoch, is against. */
function rankOf(time: number, epoch: number): number {
  const age = Date.now() - time;
  if (age < -DAY_MS) return 8;
  if (time - epoch < 30 * DAY_MS) return 20;
  return age < DAY_MS ? 85 : 70;
}

function describe(id: string, flags: Flags): Match[] {
  const layout = layoutOf(flags);
  if (!ids.isValid(id, layout)) return [];
  const { id: value, timestampMs, machineId, sequence } = ids.parseSnowflake(id, layout);
  const bits = ids.describeBits(id, layout);
  const low: [string, string][] = [
    ['machine', bits.machineId],
    ['sequence', bits.sequence],
  ];
  const runs = [['time', bits.timestamp], ...(layout.sequenceFirst ? low.reverse() : low)];
  const name = flags.layout ?? 'default';
  const epoch = flags.epoch === undefined ? '' : ` from ${new Date(layout.epoch).toISOString()}`;
  return [
    {
      title: `Snowflake, if its layout is ${name}${epoch}`,
      rank: rankOf(timestampMs, layout.epoch),
      time: timestampMs,
      fields: { layout: name, machineId, sequence },
      spellings: { decimal: String(value), hex: value.toString(16).padStart(16, '0') },
      picture: pictureOf(
        runs.map(([, digits]) => digits).join(''),
        ...runs.map(([label, digits]): [string, number] => [label, digits.length]),
      ),
    },
  ];
}

export const snowflake: Format<Flags> = {
  name: 'snowflake',
  summary: 'time-ordered 64-bit Snowflakes',
  shapeOptions: layoutOptions,
  generate: {
    options: () => [
      new Option(
        '--machine-id <n>',
        'give each concurrent run its own (default: random)',
      ).argParser(toCount),
      timeOption(),
    ],
    create(flags) {
      const layout = layoutOf(flags);
      const generator = ids.createGenerator({
        ...layout,
        machineId: flags.machineId ?? Number.parseInt(randomString(layout.machineIdBits, '01'), 2),
        now: clockOf(flags),
        // At a fixed time, a long run spills into the following ticks.
        clockMoveBackAction: flags.time === undefined ? 'wait' : 'borrow',
      });
      return () => generator.nextIdString();
    },
  },
  validate: {
    create(flags) {
      const layout = layoutOf(flags);
      return (id) =>
        /^\d+$/.test(id)
          ? String(ids.parseSnowflake(id, layout).id)
          : invalid('must be decimal digits');
    },
  },
  inspect: {
    options: layoutOptions,
    read(id, flags) {
      if ((flags.layout ?? flags.epoch) !== undefined) return describe(id, flags);
      return (Object.keys(LAYOUTS) as LayoutName[]).flatMap((layout) => describe(id, { layout }));
    },
  },
  range: {
    options: layoutOptions,
    bounds: (from, to, flags) => [
      `${ids.lowerBound(from, layoutOf(flags))}`,
      `${ids.upperBound(to, layoutOf(flags))}`,
    ],
  },
};
