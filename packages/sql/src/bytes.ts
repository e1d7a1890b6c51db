// Columns that store an ID's bytes.
import {
  type Bytes,
  checkFunction,
  checkOptions,
  checkString,
  decodeUuid,
  encodeUuid,
  isBytes,
  isUuid,
  throwInvalid,
} from '@ids/core/format';
import { type Column, columnOf, nullable } from './column.js';
import { fromJsonBytes } from './json-bytes.js';

/**
 * Any object with `toBytes` and `fromBytes`, such as a package's namespace or a TypeID definition.
 */
export interface ByteFormat<Id> {
  /** Returns an ID's bytes. Their number must be the same for every ID. */
  toBytes(id: never): Uint8Array;
  /** Returns the ID that these bytes encode. It must throw for any other length. */
  fromBytes(bytes: Uint8Array): Id;
}

const MAX_WIDTH = 64;

/** Returns the number of bytes in an ID, by finding the only length that `fromBytes` accepts. */
function widthOf(format: ByteFormat<unknown>): number {
  checkFunction(format?.toBytes, 'format.toBytes');
  checkFunction(format.fromBytes, 'format.fromBytes');
  // The common widths are tried first, because each wrong guess costs an exception.
  for (const width of [16, 12, 20, 8, ...Array.from({ length: MAX_WIDTH }, (_, i) => i + 1)]) {
    try {
      return format.toBytes(format.fromBytes(new Uint8Array(width)) as never).length;
    } catch {
      // `fromBytes` rejects this width, so try the next.
    }
  }
  return throwInvalid(
    'INVALID_OPTION',
    'format',
    `one whose fromBytes takes up to ${MAX_WIDTH} zeros`,
    format,
  );
}

/** Whether `value` has already been decoded by `fromBytes`. An ORM may convert a value twice. */
function isDecoded<Id>(format: ByteFormat<Id>, value: unknown): value is Id {
  try {
    const id = format.fromBytes(format.toBytes(value as never));
    return typeof id === 'object' ? typeof value === 'object' : id === value;
  } catch {
    return false;
  }
}

/**
 * Stores 16-byte IDs in a `uuid` column.
 *
 * @throws {IdError} `INVALID_OPTION` for a format of another width.
 */
export function uuidColumn<Id>(format: ByteFormat<Id>): Column<Id, string> {
  const width = widthOf(format);
  if (width !== 16)
    throwInvalid('INVALID_OPTION', "the format's width", '16 bytes, or use binaryColumn', width);
  return columnOf(
    'uuid',
    (id: Id) => encodeUuid(format.toBytes(id as never)),
    (stored: unknown) =>
      !isUuid(stored) && isDecoded(format, stored) ? stored : format.fromBytes(decodeUuid(stored)),
    isUuid,
  );
}

/**
 * Converts bytes to a `Buffer` if there is one, because several drivers write any other array as a
 * list.
 */
function toDriverBytes(bytes: Uint8Array): Uint8Array {
  try {
    return (
      globalThis as unknown as { Buffer: { from(bytes: Uint8Array): Uint8Array } }
    ).Buffer.from(bytes);
  } catch {
    return bytes;
  }
}

/**
 * Converts between IDs and bytes, for code that does so itself. It is not a `Column`, because Drizzle
 * and TypeORM skip a converter in some queries, which then compare text with bytes and find no row.
 */
export interface BinaryColumn<Id> {
  /** The column's type, for a migration. */
  readonly sqlType: string;
  /**
   * Converts an ID to its bytes. Null is returned unchanged.
   *
   * @throws {IdError} `INVALID_ID`, also for `undefined`.
   */
  readonly encode: (id: unknown) => Bytes;
  /** Converts stored bytes to their ID. Null is returned unchanged. */
  readonly decode: (stored: unknown) => Id;
}

/**
 * Stores IDs as bytes. It also reads the text that PostgreSQL and MySQL use for bytes inside JSON.
 *
 * @param options - `dataType` is `binary(n)` by default; PostgreSQL's is `bytea`.
 * @throws {IdError} `INVALID_OPTION`.
 */
export function binaryColumn<Id>(
  format: ByteFormat<Id>,
  options: { dataType?: string } = {},
): BinaryColumn<Id> {
  const width = widthOf(format);
  const { dataType = `binary(${width})` } = checkOptions(options, ['dataType']);
  return {
    sqlType: checkString(dataType, 'dataType'),
    encode: nullable((id: never) => toDriverBytes(format.toBytes(id)) as Bytes),
    decode: nullable((stored: unknown) => {
      const bytes = isBytes(stored) ? stored : fromJsonBytes(stored);
      const expected = 'bytes (where a nested load has turned them into text, use textColumn)';
      return format.fromBytes(bytes ?? throwInvalid('INVALID_ID', 'a stored ID', expected, stored));
    }),
  };
}
