/** One PL/pgSQL function. In its text, `@` stands for the schema. */
export interface SqlFunction {
  /** The name, the arguments and `RETURNS`. */
  signature: string;
  variables?: string;
  statements: string[];
  isVolatile?: boolean;
}

/** A statement that raises SQLSTATE 22P02 where `condition` holds, as the packages throw. */
export function refuseIf(condition: string, name: string, expected: string, value: string): string {
  return `IF ${condition} THEN
    RAISE invalid_text_representation USING MESSAGE =
      '${name} must be ${expected}; got ' || quote_literal(left(${value}::text, 64));
  END IF`;
}

/** A test that no collation of the caller's can change. */
export function mismatches(text: string, pattern: string): string {
  return `${text} COLLATE "C" !~ '^${pattern}$'`;
}

/** The `count` hex digits from place `from`, as a bigint. At most 15. */
export function hexNumber(hex: string, from: number, count: number): string {
  return `('x' || substr(${hex}, ${from}, ${count}))::bit(${4 * count})::bigint`;
}

export function hexOf(uuid: string): string {
  return `encode(uuid_send(${uuid}), 'hex')`;
}
