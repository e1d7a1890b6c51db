import { PRESETS } from './known-layouts.js';
import { type Layout, resolveLayout } from './layout.js';

type Layouts = Readonly<
  Record<
    | 'twitter'
    | 'discord'
    | 'sonyflake'
    | 'safeInteger'
    | 'tsid'
    | 'instagram'
    | 'mastodon'
    | 'linkedin',
    Readonly<Required<Layout>>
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
