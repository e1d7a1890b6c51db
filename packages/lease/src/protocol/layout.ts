// A namespace has one layout, because IDs of two layouts can be equal even if their machine IDs
// differ.
import { throwInvalid } from '@ids/core/format';
import type { Layout } from '@ids/snowflake';
import type { LeaseSettings } from '../options.js';
import type { LeaseStore } from '../stores/contract.js';
import { decodeLayout, encodeLayout, LAYOUT_SLOT } from './records.js';
import { readSlot } from './slots.js';

/**
 * Stores the holder's layout, if the namespace has none yet.
 *
 * @throws {IdError} `INVALID_OPTION` if the namespace has another layout.
 */
export async function agreeOnLayout(store: LeaseStore, settings: LeaseSettings): Promise<void> {
  const { namespace, layout } = settings;
  let found = await readSlot(store, namespace, LAYOUT_SLOT);
  if (!found) {
    if (await store.swap(namespace, LAYOUT_SLOT, null, encodeLayout(layout), 0)) return;
    found = await readSlot(store, namespace, LAYOUT_SLOT);
  }
  const stored = decodeLayout(found?.record ?? 'nothing');
  for (const key of Object.keys(layout) as (keyof Layout)[]) {
    if (stored[key] !== layout[key]) {
      // A small epoch is valid only as a `Date`.
      const value = key === 'epoch' ? `new Date(${stored[key]})` : stored[key];
      const expected = `${value}, as in the layout of this namespace`;
      throwInvalid('INVALID_OPTION', key, expected, layout[key]);
    }
  }
}
