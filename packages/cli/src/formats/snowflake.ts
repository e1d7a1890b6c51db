import type { Time } from '@ids/core';
import { LAYOUT_NAMES, type LayoutName } from '@ids/inspect';
import * as ids from '@ids/snowflake';
import { Option } from 'commander';
import { invalid, WrongCall } from '../failure.js';
import { clockOf, type TimeFlags, timeOption } from '../options.js';
import { toCount, toTime } from '../values.js';
import type { Format } from './format.js';

interface Flags extends TimeFlags {
  layout?: LayoutName;
  epoch?: Time;
  machineId?: number;
}

const NO_MACHINE_ID =
  "--machine-id is required, and no other generator may use it: assign a number, pass a StatefulSet's ordinal, or lease one in your program with @ids/lease";

export function layoutOptions(names: readonly string[] = LAYOUT_NAMES): Option[] {
  return [
    new Option('--layout <name>', 'the Snowflake layout').choices(names),
    new Option('--epoch <time>', "override the layout's epoch").argParser(toTime),
  ];
}

function layoutOf({ layout = 'default', epoch }: Flags): Required<ids.Layout> {
  const named = layout === 'default' ? ids.resolveLayout() : ids.layouts[layout];
  return Object.freeze(ids.resolveLayout({ ...named, epoch: epoch ?? named.epoch }));
}

export const snowflake: Format<Flags> = {
  summary: 'time-ordered 64-bit Snowflakes',
  isNumber: true,
  shapeOptions: () => layoutOptions(),
  generate: {
    options: () => [
      new Option(
        '--machine-id <n>',
        'required: a number that no other generator uses, nor another run with this --time',
      ).argParser(toCount),
      timeOption(),
    ],
    create(flags) {
      const layout = layoutOf(flags);
      if (flags.machineId === undefined && layout.machineIdBits > 0)
        throw new WrongCall(NO_MACHINE_ID);
      const generator = ids.createGenerator({
        ...layout,
        machineId: flags.machineId,
        now: clockOf(flags),
        // With `--time` the clock never advances, so a long run must borrow from the following
        // ticks.
        clockMoveBackAction: flags.time === undefined ? 'wait' : 'borrow',
      });
      return () => generator.nextIdString();
    },
  },
  validate: {
    create(flags) {
      const layout = layoutOf(flags);
      return {
        check: (id) =>
          /^\d+$/.test(id)
            ? String(ids.parseSnowflake(id, layout).id)
            : invalid('must be decimal digits'),
        test: (id) => ids.isValid(id, layout),
        fromBytes: (bytes) => String(ids.fromBytes(bytes, layout)),
      };
    },
  },
  range: {
    summary: 'Snowflakes of one layout',
    options: layoutOptions,
    bounds: (from, to, flags) => [
      `${ids.lowerBound(from, layoutOf(flags))}`,
      `${ids.upperBound(to, layoutOf(flags))}`,
    ],
  },
};
