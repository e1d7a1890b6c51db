import { checkFunction, checkOptions, checkString, throwRedacted } from '@ids/core/format';
import type { ByteFormat } from './bytes.js';
import { type Column, columnOf } from './column.js';

/** Any object that can validate its IDs, such as a TypeID definition or a package's namespace. */
export type TextFormat = { is(value: unknown): boolean } | { isValid(value: unknown): boolean };

/** The type of a format's IDs: the type that its `is` narrows to, or else `string`. */
export type TextOf<Format> = Format extends { is(value: unknown): value is infer Id extends string }
  ? Id
  : string;

/**
 * Stores IDs as the same strings that the program uses, so there is no conversion for an ORM to
 * skip or repeat. Writing throws for an invalid ID, and stores a valid one in its canonical form.
 * Reading returns the stored string unchanged.
 *
 * @param options - `dataType` is `text` by default. A key in MySQL needs a `varchar`.
 * @throws {IdError} `INVALID_OPTION`.
 */
export function textColumn<Format extends TextFormat>(
  format: Format,
  options: { dataType?: string } = {},
): Column<TextOf<Format>, string> {
  const methods = Object(format) as Partial<ByteFormat<unknown>> &
    Record<'is' | 'isValid', (value: unknown) => boolean> & { prefix?: string };
  const check = typeof methods.is === 'function' ? 'is' : 'isValid';
  checkFunction(methods[check], 'format.is or format.isValid');
  const { dataType = 'text' } = checkOptions(options);
  const expected = methods.prefix
    ? `an ID with the prefix ${methods.prefix}`
    : "an ID of the column's format";
  function write(id: TextOf<Format>): string {
    // The error omits the value, because it may be a secret such as an API key or a code.
    if (!methods[check](id)) throwRedacted('INVALID_ID', 'value', expected, id);
    return String(
      methods.toBytes && methods.fromBytes ? methods.fromBytes(methods.toBytes(id as never)) : id,
    );
  }
  return columnOf(
    checkString(dataType, 'dataType'),
    write,
    (stored: TextOf<Format>) => stored,
    () => false,
  );
}
