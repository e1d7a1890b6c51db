import { checkObject } from '@ids/core/format';
import type { IdKind } from './define-ids.js';

/**
 * Returns the key of the definition that accepts `value`, or `undefined`. No value makes it throw.
 *
 * @param ids - The result of `defineIds`.
 * @example kindOf(ids, 'ord_01h455vb4pex5vsknk084sn02q') // 'order'
 */
export function kindOf<Ids extends Record<keyof Ids, IdKind>>(
  ids: Ids,
  value: unknown,
): `${keyof Ids & (string | number)}` | undefined {
  for (const name of Object.keys(checkObject(ids, 'ids'))) {
    try {
      if (ids[name as keyof Ids].is(value) === true) return name as `${keyof Ids & string}`;
    } catch {
      // A custom definition's `is` may throw, which counts as false.
    }
  }
  return undefined;
}
