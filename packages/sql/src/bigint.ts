import { throwInvalid } from '@ids/core/format';
import { type Column, columnOf } from './column.js';

type Integer = string | bigint | number;

/** Drizzle's `sql` template tag, which it passes to `forJsonSelect`. */
type SqlTag<Sql> = (strings: TemplateStringsArray, ...values: unknown[]) => Sql;

/**
 * A `bigint` column of Snowflakes. Both writing and reading accept a string, a bigint or a safe
 * integer, and return a decimal string.
 */
export interface BigintColumn extends Omit<Column<string, string>, 'to' | 'from'> {
  readonly to: <Given extends Integer | null | undefined>(
    id: Given,
  ) => Given extends Integer ? string : Given;
  readonly from: BigintColumn['to'];
  /**
   * Makes Drizzle 1 select the column as text in a nested query, where JSON would round the number.
   */
  readonly forJsonSelect: <Sql>(identifier: Sql, sql: SqlTag<Sql>) => Sql;
}

const ROUNDED =
  'text or a bigint, since a number past 2^53-1 has been rounded: have the driver give bigint columns as text, and cast the column to text in a nested load';

function toDecimal(value: unknown): string {
  if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER) {
    throwInvalid('INVALID_ID', 'Snowflake', ROUNDED, value);
  }
  const isInteger =
    typeof value === 'string'
      ? /^\d{1,20}$/.test(value)
      : typeof value === 'bigint' || Number.isSafeInteger(value);
  const id = isInteger ? BigInt(value as Integer) : -1n;
  if (BigInt.asUintN(64, id) !== id) {
    throwInvalid(
      'INVALID_ID',
      'Snowflake',
      'decimal text, a bigint or a safe integer, from 0 to 2^64-1',
      value,
    );
  }
  return id.toString();
}

/**
 * Stores a Snowflake in a `bigint` column, and returns it to the program as a decimal string. It
 * throws rather than return a rounded ID.
 */
export function bigintColumn(): BigintColumn {
  return {
    ...columnOf('bigint', toDecimal, toDecimal, () => false),
    // `concat` is the only conversion to text that has the same syntax in PostgreSQL, MySQL and
    // SQLite.
    forJsonSelect: (identifier, sql) => sql`nullif(concat(${identifier}), '')`,
  } as BigintColumn;
}
