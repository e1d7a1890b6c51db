// Columns that store an ID's bytes.
import {
  checkFunction,
  checkOptions,
  checkString,
  decodeUuid,
  encodeUuid,
  isBytes,
  isUuid,
  refuse,
} from '@ids/core/format';
import { type Column, columnOf } from './column.js';
import { fromJsonBytes } from './json-bytes.js';

/** A package's namespace, a TypeID definition, or anything else with these two. */
export interface ByteFormat<Id> {
  /** An ID's bytes, always as many. */
  toBytes(id: never): Uint8Array;
  /** The ID in these bytes. It must throw for another length. */
  fromBytes(bytes: Uint8Array): Id;
}

const MAX_WIDTH = 64;

/** How many bytes an ID has: the one length that `fromBytes` takes. */
function widthOf(format: ByteFormat<unknown>): number {
  checkFunction(format?.toBytes, 'format.toBytes');
  checkFunction(format.fromBytes, 'format.fromBytes');
  // The usual widths go first, since each refusal is an exception.
  for (const width of [16, 12, 20, 8, ...Array.from({ length: MAX_WIDTH }, (_, i) => i + 1)]) {
    try {
      return format.toBytes(format.fromBytes(new Uint8Array(width)) as never).length;
    } catch {
      // Another width.
    }
  }
  return refuse(
    'INVALID_OPTION',
    'format',
    `one whose fromBytes takes up to ${MAX_WIDTH} zeros`,
    format,
  );
}

/** Whether `value` is what `fromBytes` gives. An ORM may read a value twice. */
function isDecoded<Id>(format: ByteFormat<Id>, value: unknown): value is Id {
  try {
    const id = format.fromBytes(format.toBytes(value as never));
    return typeof id === 'object' ? typeof value === 'object' : id === value;
  } catch {
    return false;
  }
}

/**
 * IDs of 16 bytes in a `uuid` column.
 *
 * @throws {IdError} `INVALID_OPTION` for a format of another width.
 */
export function uuidColumn<Id>(format: ByteFormat<Id>): Column<Id, string> {
  const width = widthOf(format);
  if (width !== 16)
    refuse('INVALID_OPTION', "the format's width", '16 bytes, or use binaryColumn', width);
  return columnOf(
    'uuid',
    (id: Id) => encodeUuid(format.toBytes(id as never)),
    (stored: unknown) =>
      !isUuid(stored) && isDecoded(format, stored) ? stored : format.fromBytes(decodeUuid(stored)),
    isUuid,
  );
}

/** Several drivers take only a `Buffer` for bytes, and write any other array as a list. */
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
 * IDs as their bytes. It also reads bytes as PostgreSQL and MySQL write them in JSON.
 *
 * @param options - `dataType` is `binary(n)` by default; PostgreSQL's is `bytea`.
 * @throws {IdError} `INVALID_OPTION`.
 */
export function binaryColumn<Id>(
  format: ByteFormat<Id>,
  options: { dataType?: string } = {},
): Column<Id, Uint8Array> {
  const width = widthOf(format);
  const { dataType = `binary(${width})` } = checkOptions(options);
  return columnOf(
    checkString(dataType, 'dataType'),
    (id: Id) => toDriverBytes(format.toBytes(id as never)),
    (stored: unknown) => {
      const bytes = isBytes(stored) ? stored : fromJsonBytes(stored);
      if (bytes) return format.fromBytes(bytes);
      if (isDecoded(format, stored)) return stored;
      const expected = 'bytes (where a nested load has turned them into text, use textColumn)';
      return refuse('INVALID_ID', 'a stored ID', expected, stored);
    },
    (value) => isBytes(value) && value.length === width,
  );
}
