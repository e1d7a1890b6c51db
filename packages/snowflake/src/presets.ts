import { type ResolvedLayout, resolveLayout } from './layout.js';

/** How each well-known layout differs from the default one. */
const PRESETS = {
  // 2010-11-04T01:42:54.657Z. The machine ID is five data-centre bits, then five worker bits.
  twitter: { epoch: 1_288_834_974_657 },
  // 2015-01-01T00:00:00Z. The machine ID is five worker bits, then five process bits.
  discord: { epoch: 1_420_070_400_000, timestampBits: 42 },
  // 2014-09-01T00:00:00Z.
  sonyflake: {
    epoch: 1_409_529_600_000,
    machineIdBits: 16,
    sequenceBits: 8,
    timeUnitMs: 10,
    sequenceFirst: true,
  },
  // Version 2 has the same fields, and starts at 2025-01-01T00:00:00Z.
  sonyflake2: {
    epoch: 1_735_689_600_000,
    machineIdBits: 16,
    sequenceBits: 8,
    timeUnitMs: 10,
    sequenceFirst: true,
  },
  // 53 bits in all, so that `Number(id)` is exact.
  safeInteger: {
    timestampBits: 41,
    machineIdBits: 5,
    sequenceBits: 7,
  },
  // 2020-01-01T00:00:00Z.
  tsid: { epoch: 1_577_836_800_000, timestampBits: 42 },
  // 2011-08-24T21:07:01.721Z. The machine ID is the shard.
  instagram: {
    epoch: 1_314_220_021_721,
    timestampBits: 41,
    machineIdBits: 13,
    sequenceBits: 10,
  },
  mastodon: { epoch: 0, timestampBits: 48, machineIdBits: 0, sequenceBits: 16 },
  linkedin: { epoch: 0 },
};

type Layouts = Readonly<
  Record<
    | 'twitter'
    | 'discord'
    | 'sonyflake'
    | 'sonyflake2'
    | 'safeInteger'
    | 'tsid'
    | 'instagram'
    | 'mastodon'
    | 'linkedin',
    Readonly<ResolvedLayout>
  >
>;

function presets(): Layouts {
  const table = Object.create(null);
  for (const [name, layout] of Object.entries(PRESETS))
    table[name] = Object.freeze(resolveLayout(layout));
  return Object.freeze(table);
}

/** Well-known layouts. */
export const layouts: Layouts = /* @__PURE__ */ presets();
