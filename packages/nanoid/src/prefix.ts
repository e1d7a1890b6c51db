import { checkString } from '@ids/core/format';

/** Checks the prefix and the separator, and joins them. */
export function lead(prefix: string, separator: string): string {
  return checkString(prefix, 'prefix') + checkString(separator, 'separator');
}
