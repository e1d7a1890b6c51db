// Types and a helper for version 1 of Standard Schema and Standard JSON Schema, which validation
// libraries read.
import { IdError } from './errors.js';

/** Returns the JSON Schema of a definition's input or output, for a `target` such as `draft-07`. */
export type JsonSchemaOf = (options: { readonly target: string }) => Record<string, unknown>;

/** The result of a Standard Schema's `validate`. */
type Verdict<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The `~standard` property of a Standard Schema that is a Standard JSON Schema too. */
export type StandardJsonProps<Input, Output> = {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => Verdict<Output>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  readonly jsonSchema: { readonly input: JsonSchemaOf; readonly output: JsonSchemaOf };
};

/**
 * The type of a string that a type guard, such as `is`, has accepted. If the guard narrowed to
 * plain `string`, a rejected string would have the type `never`. An optional property prevents
 * that, and any string can still be assigned.
 */
export type Accepted<Id extends string> = Id &
  // This condition means `string extends Id`. Written directly, that would make a definition of one
  // kind of ID unassignable to the general definition type.
  (((id: Id) => void) extends (id: string) => void ? { readonly '~accepted'?: true } : unknown);

const TARGETS = ['draft-2020-12', 'draft-07', 'draft-04', 'openapi-3.0'];

/**
 * Returns a Standard JSON Schema converter. It returns a copy of `schema`, or throws for an unknown
 * target.
 *
 * @param schema - It must mean the same in every draft, and in OpenAPI 3.0.
 */
export function jsonSchemaOf(schema: Record<string, unknown>): JsonSchemaOf {
  return (options) => {
    if (TARGETS.includes(options?.target)) return { ...schema };
    // The message omits the value, because a definition that has a secret never shows any text it
    // was passed.
    throw new IdError('INVALID_OPTION', `target must be ${TARGETS.join(' or ')}`);
  };
}
