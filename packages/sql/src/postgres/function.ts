/** One PL/pgSQL function. It calls no other: each call costs over a microsecond, to set the path. */
export interface SqlFunction {
  /** The name, the arguments and `RETURNS`. */
  signature: string;
  variables?: string;
  statements: string[];
  /** A volatile PL/pgSQL function fails in a parallel `CREATE TABLE AS`, so it is marked parallel unsafe. */
  volatility?: 'IMMUTABLE' | 'STABLE' | 'VOLATILE';
}

/**
 * One volatile expression, which PostgreSQL puts in place of the call. It can set no path, so it
 * must name the schema of each function and type, and use no operator. `@` stands for our schema.
 */
export interface InlineFunction {
  signature: string;
  expression: string;
}

/** A statement that raises SQLSTATE 22P02 where `condition` holds, as the packages throw. */
export function raiseIf(condition: string, name: string, expected: string, value: string): string {
  return `IF ${condition} THEN
    RAISE invalid_text_representation USING MESSAGE =
      '${name} must be ${expected}; got ' || quote_literal(left(${value}::text, 64));
  END IF`;
}

/**
 * Text is checked and read as bytes, which have no collation. That is also several times as fast as
 * a pattern, or as `substr` of text.
 */
export function bytesOf(text: string): string {
  return `convert_to(${text}, 'SQL_ASCII')`;
}

/** A test that some byte is not one of these symbols. */
export function hasOtherThan(bytes: string, symbols: string): string {
  return `btrim(${bytes}, '${symbols}'::bytea) <> ''`;
}

/** The `count` hex digits from place `from`, as a bigint. At most 16. */
export function hexNumber(hex: string, from: number, count: number): string {
  return `('x' || substr(${hex}, ${from}, ${count}))::bit(${4 * count})::bigint`;
}

export function hexOf(uuid: string): string {
  return `encode(uuid_send(${uuid}), 'hex')`;
}

export function uuidOf(bytes: string): string {
  return `encode(${bytes}, 'hex')::uuid`;
}

/** Terms that are joined by `|`, one a line. */
export function bitOr(terms: string[]): string {
  return `(${terms.join('\n    | ')})`;
}

/** `value` moved up by `bits`, or down where that is negative. What passes bit 63 is dropped. */
export function shifted(value: string, bits: number): string {
  if (bits === 0) return value;
  return bits > 0 ? `(${value} << ${bits})` : `(${value} >> ${-bits})`;
}

export function range(count: number, from = 0): number[] {
  return Array.from({ length: count }, (_, i) => from + i);
}
