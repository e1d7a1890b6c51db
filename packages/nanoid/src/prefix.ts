import { checkString } from '@ids/core/format';

/** What stands before the random part of a prefixed ID. */
export function lead(prefix: string, separator: string): string {
  return checkString(prefix, 'prefix') + checkString(separator, 'separator');
}
