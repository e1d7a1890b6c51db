import type { IdKind } from './define-ids.js';

/**
 * The key of the definition that accepts `value`, or `undefined`. Never throws.
 *
 * @param ids - What `defineIds` gave.
 * @example kindOf(ids, 'ord_01h455vb4pex5vsknk084sn02q') // 'order'
 */
export function kindOf<Ids extends Record<keyof Ids, IdKind>>(
  ids: Ids,
  value: unknown,
): `${keyof Ids & (string | number)}` | undefined {
  for (const name of Object.keys(ids ?? {})) {
    try {
      if (ids[name as keyof Ids].is(value) === true) return name as `${keyof Ids & string}`;
    } catch {
      // The `is` of a caller's own definition may throw, which counts as a refusal.
    }
  }
  return undefined;
}
