import { checkFunction, checkOptions, checkString, refuseUnseen } from '@ids/core/format';
import type { ByteFormat } from './bytes.js';
import { type Column, columnOf } from './column.js';

/** A definition or a package's namespace: anything that can tell its IDs from other values. */
export type TextFormat = { is(value: unknown): boolean } | { isValid(value: unknown): boolean };

/** The type of a format's IDs as text: what its `is` narrows to, or else `string`. */
export type TextOf<Format> = Format extends { is(value: unknown): value is infer Id extends string }
  ? Id
  : string;

/**
 * IDs as the very string that the program holds, so that an ORM has no conversion to skip or repeat.
 * Writing refuses what is not an ID, and gives the format's one spelling. Reading changes nothing.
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
    // The value is not shown, since the format may be that of API keys or of codes.
    if (!methods[check](id)) refuseUnseen('INVALID_ID', 'value', expected, id);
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
