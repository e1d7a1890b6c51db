import { checkOptions, throwInvalidName } from '@ids/core/format';

/**
 * Validates a store's options. A number is ignored, because `clients.map(redisStore)` passes an
 * index.
 */
export function readOptions<Options extends object>(
  options: Options | number,
  key: keyof Options & string,
): Partial<Options> {
  return typeof options === 'number' ? {} : checkOptions(options, [key]);
}

/** The options of a SQL store. */
export interface TableOptions {
  /** `name` or `schema.name`, each taken exactly as written; `ids_leases` by default. */
  table?: string;
}

/** Returns `[name]` or `[schema, name]`. */
export function toTableParts(table = 'ids_leases'): string[] {
  const parts = typeof table === 'string' ? table.split('.') : [];
  if (parts.length < 1 || parts.length > 2 || !parts.every((part) => /^[^\0]{1,63}$/.test(part))) {
    throwInvalidName('table', 'name or schema.name, each of 1 to 63 characters', table);
  }
  return parts;
}

export function quoteParts(parts: string[], quote: string): string {
  return parts.map((part) => quote + part.replaceAll(quote, quote + quote) + quote).join('.');
}
