/**
 * A PL/pgSQL function. It calls none of the others, because setting the search path makes each call
 * cost over a microsecond.
 */
export interface SqlFunction {
  /** The name, the arguments and `RETURNS`. */
  signature: string;
  variables?: string;
  statements: string[];
  /** It is never volatile, because a volatile PL/pgSQL function fails in a parallel `CREATE TABLE AS`. */
  volatility?: 'IMMUTABLE' | 'STABLE';
}

/**
 * A function of one volatile expression, which PostgreSQL inlines. An inlined function cannot set
 * the search path, so it must name the schema of each function and type, and use no operators. `@`
 * is a placeholder for the functions' schema.
 */
export interface InlineFunction {
  signature: string;
  expression: string;
}

/** Quotes a value for a message. Text may be a secret, so only its start and its length are shown. */
function shown(value: string): string {
  const text = `${value}::text`;
  return `CASE WHEN pg_typeof(${value}) = 'text'::regtype AND length(${text}) > 12
        THEN quote_literal(left(${text}, 12)) || '... (' || length(${text}) || ' characters)'
        ELSE quote_literal(left(${text}, 64)) END`;
}

/**
 * A statement that raises SQLSTATE 22P02 if `condition` is true. The message has the same form as
 * the packages' errors.
 */
export function raiseIf(condition: string, name: string, expected: string, value: string): string {
  return `IF ${condition} THEN
    RAISE invalid_text_representation USING MESSAGE =
      '${name} must be ${expected}; got ' || ${shown(value)};
  END IF`;
}

/**
 * Converts text to bytes, so that validation does not depend on a collation. Bytes are also several
 * times faster than a regular expression, or than `substr` on text.
 */
export function bytesOf(text: string): string {
  return `convert_to(${text}, 'SQL_ASCII')`;
}

/** SQL condition: at least one byte is not among these symbols. */
export function hasOtherThan(bytes: string, symbols: string): string {
  return `btrim(${bytes}, '${symbols}'::bytea) <> ''`;
}

/**
 * An expression that parses `count` hex digits (at most 16) as a bigint, starting at position
 * `from`.
 */
export function hexNumber(hex: string, from: number, count: number): string {
  return `('x' || substr(${hex}, ${from}, ${count}))::bit(${4 * count})::bigint`;
}

export function hexOf(uuid: string): string {
  return `encode(uuid_send(${uuid}), 'hex')`;
}

export function uuidOf(bytes: string): string {
  return `encode(${bytes}, 'hex')::uuid`;
}

/** Joins the terms with `|`, each on its own line. */
export function bitOr(terms: string[]): string {
  return `(${terms.join('\n    | ')})`;
}

/**
 * Shifts `value` left by `bits`, or right if `bits` is negative. Bits beyond bit 63 are dropped.
 */
export function shifted(value: string, bits: number): string {
  if (bits === 0) return value;
  return bits > 0 ? `(${value} << ${bits})` : `(${value} >> ${-bits})`;
}

export function range(count: number, from = 0): number[] {
  return Array.from({ length: count }, (_, i) => from + i);
}
