// What a definition shows to validators: Standard Schema and Standard JSON Schema, version 1.
import { IdError } from './errors.js';

/** One side of a Standard JSON Schema. */
export type JsonSchemaOf = (options: { readonly target: string }) => Record<string, unknown>;

/** The result of a Standard Schema's `validate`. */
type Verdict<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** The `~standard` property of a Standard Schema. */
export type StandardProps<Input, Output> = {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => Verdict<Output>;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
};

/** The `~standard` property of a Standard Schema that is a Standard JSON Schema too. */
export type StandardJsonProps<Input, Output> = StandardProps<Input, Output> & {
  readonly jsonSchema: { readonly input: JsonSchemaOf; readonly output: JsonSchemaOf };
};

/**
 * The type of a string that a type guard, such as `is`, has accepted. If the guard narrowed to plain
 * `string`, TypeScript would take a refused string for `never`. An optional mark prevents that, and
 * any string can still be assigned.
 */
export type Accepted<Id extends string> = Id &
  // This test means `string extends Id`. Written that way, it would stop a definition of one kind of
  // ID from being assigned to a definition of any.
  (((id: Id) => void) extends (id: string) => void ? { readonly '~accepted'?: true } : unknown);

const TARGETS = ['draft-2020-12', 'draft-07', 'draft-04', 'openapi-3.0'];

/**
 * Makes a Standard JSON Schema converter, which gives a copy of `schema` for each known target.
 *
 * @param schema - It must mean the same in every draft, and in OpenAPI 3.0.
 */
export function jsonSchemaOf(schema: Record<string, unknown>): JsonSchemaOf {
  return (options) => {
    if (TARGETS.includes(options?.target)) return { ...schema };
    // The message leaves out what came, since a definition that holds a secret shows no text.
    throw new IdError('INVALID_OPTION', `target must be ${TARGETS.join(' or ')}`);
  };
}
