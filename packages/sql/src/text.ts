import {
  checkFunction,
  checkOptions,
  checkString,
  IdError,
  throwInvalid,
  throwRedacted,
} from '@ids/core/format';
import type { ByteFormat } from './bytes.js';
import { type Column, columnOf } from './column.js';

/** Any object that can validate its IDs, such as a TypeID definition or a package's namespace. */
export type TextFormat = { is(value: unknown): boolean } | { isValid(value: unknown): boolean };

/** The type of a format's IDs: the type that its `is` narrows to, or else `string`. */
export type TextOf<Format> = Format extends { is(value: unknown): value is infer Id extends string }
  ? Id
  : string;

/** The options of `textColumn`. */
export interface TextColumnOptions {
  /** `text` by default. A key in MySQL needs a `varchar`. */
  dataType?: string;
  /**
   * The case that the column holds, for a format that ignores case. By default it is the case of new
   * IDs. `'any'` is for a column whose collation ignores case.
   */
  letterCase?: 'upper' | 'lower' | 'any';
}

/**
 * Stores IDs as the same strings that the program uses, so there is no conversion for an ORM to
 * skip or repeat. Writing throws for an invalid ID, and stores a valid one in its canonical form.
 * Reading returns the stored string, and throws if writing it would change its case: that ID would
 * not find its own row.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function textColumn<Format extends TextFormat>(
  format: Format,
  options: TextColumnOptions = {},
): Column<TextOf<Format>, string> {
  const methods = Object(format) as ByteFormat<unknown> &
    Record<'is' | 'isValid', (value: unknown) => boolean> & { prefix?: string };
  const check = typeof methods.is === 'function' ? 'is' : 'isValid';
  checkFunction(methods[check], 'format.is or format.isValid');
  const { dataType = 'text', letterCase } = checkOptions(options, ['dataType', 'letterCase']);
  if (![undefined, 'upper', 'lower', 'any'].includes(letterCase))
    throwInvalid('INVALID_OPTION', 'letterCase', "'upper', 'lower' or 'any'", letterCase);
  const expected = methods.prefix
    ? `an ID with the prefix ${methods.prefix}`
    : "an ID of the column's format";
  const hasBytes = 'toBytes' in methods && 'fromBytes' in methods;
  const canonical = (id: unknown): string =>
    String(hasBytes ? methods.fromBytes(methods.toBytes(id as never)) : id);

  function write(id: unknown): string {
    // The error omits the value, because it may be a secret such as an API key or a code.
    if (!methods[check](id)) throwRedacted('INVALID_ID', 'value', expected, id);
    const text = canonical(id);
    if (letterCase === undefined || letterCase === 'any') return text;
    const cased = letterCase === 'upper' ? text.toUpperCase() : text.toLowerCase();
    if (cased !== text && !(methods[check](cased) && canonical(cased) === text))
      throwInvalid(
        'INVALID_OPTION',
        'letterCase',
        'left out, since case matters in this format',
        letterCase,
      );
    return cased;
  }

  function read(stored: TextOf<Format>): TextOf<Format> {
    if (letterCase === 'any' || typeof stored !== 'string' || !methods[check](stored))
      return stored;
    const written = write(stored);
    if (written === stored || written.toLowerCase() !== stored.toLowerCase()) return stored;
    const held =
      stored === stored.toUpperCase()
        ? 'upper'
        : stored === stored.toLowerCase()
          ? 'lower'
          : 'mixed';
    const option = held === 'mixed' ? '' : `If all are, pass letterCase: '${held}' to textColumn. `;
    throw new IdError(
      'INVALID_ID',
      `a stored ID is in ${held} case, so a query for it would find no row. ${option}If the column's collation ignores case, pass letterCase: 'any'. Otherwise convert the column to one case: see docs/databases.md`,
    );
  }

  return columnOf(checkString(dataType, 'dataType'), write, read, () => false);
}
