import { DEFAULT_EPOCH, type Layout, resolveLayout } from './layout.js';

type Layouts = Readonly<
  Record<'twitter' | 'discord' | 'sonyflake' | 'safeInteger', Readonly<Required<Layout>>>
>;

function presets(): Layouts {
  const preset = (layout: Layout): Required<Layout> => Object.freeze(resolveLayout(layout));
  const table: Layouts = {
    // 2010-11-04T01:42:54.657Z. The machine ID is five data-centre bits, then five worker bits.
    twitter: preset({ epoch: 1_288_834_974_657 }),
    // 2015-01-01T00:00:00Z. The machine ID is five worker bits, then five process bits.
    discord: preset({ epoch: 1_420_070_400_000, timestampBits: 42 }),
    // 2014-09-01T00:00:00Z.
    sonyflake: preset({
      epoch: 1_409_529_600_000,
      machineIdBits: 16,
      sequenceBits: 8,
      timeUnitMs: 10,
      sequenceFirst: true,
    }),
    // 53 bits in all, so that `Number(id)` is exact.
    safeInteger: preset({
      epoch: DEFAULT_EPOCH,
      timestampBits: 41,
      machineIdBits: 5,
      sequenceBits: 7,
    }),
  };
  Object.setPrototypeOf(table, null);
  return Object.freeze(table);
}

/** Well-known layouts. */
export const layouts: Layouts = /* @__PURE__ */ presets();
