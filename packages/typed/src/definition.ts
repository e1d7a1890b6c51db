import {
  type Accepted,
  jsonSchemaOf,
  type StandardJsonProps,
  throwInvalid,
} from '@ids/core/format';
import { escapeText } from './pattern.js';

/** The type of a definition's IDs: `type UserId = InferId<typeof userId>`. */
export type InferId<Definition extends { generate: () => string }> = ReturnType<
  Definition['generate']
>;

/**
 * One kind of ID. Its functions work without `this`. It is also a validator function, a Standard
 * Schema and a Standard JSON Schema.
 */
export interface IdDefinition<Prefix extends string, Id extends string> {
  /**
   * The same as `assert`. A definition is a function so that tRPC calls `assert`. On a plain object
   * it would call `parse`, which does not throw.
   */
  (value: unknown): Id;
  readonly prefix: Prefix;
  /** Makes a new ID. */
  readonly generate: () => Id;
  /** Checks the prefix and the body, and narrows the type. Never throws. */
  readonly is: (value: unknown) => value is Accepted<Id>;
  /** Returns the prefix, and the rest as `id`. Returns `null` if `is(value)` is false. */
  readonly parse: (value: unknown) => { prefix: Prefix; id: string } | null;
  /**
   * Returns `value`, typed as an ID of this kind.
   *
   * @throws {IdError} `INVALID_ID` if `is` is false.
   */
  readonly assert: (value: unknown) => Id;
  /**
   * The source of a regular expression that every ID matches. It works in JavaScript, RE2 and
   * PostgreSQL. Unlike `is`, it does not check the part made by a custom `format`, or a length
   * above 1,000.
   */
  readonly pattern: string;
  readonly '~standard': StandardJsonProps<string, Id>;
}

/** The part of an ID after the prefix and the separator. */
export interface Body {
  isValid(body: string): boolean;
  /** A pattern for the whole body. It is omitted for a custom format. */
  pattern?: string;
}

/**
 * Builds the members that every kind of prefixed ID has.
 *
 * @param lead - The prefix with its separator.
 */
export function define<Prefix extends string, Id extends string>(
  prefix: Prefix,
  lead: string,
  generate: () => string,
  body: Body,
): IdDefinition<Prefix, Id> {
  const is = (value: unknown): value is Accepted<Id> =>
    typeof value === 'string' && value.startsWith(lead) && body.isValid(value.slice(lead.length));
  const form = `an ID of the form ${lead}...`;
  const assert = (value: unknown): Id =>
    is(value) ? value : throwInvalid('INVALID_ID', 'value', form, value);
  const pattern = `^${escapeText(lead)}${body.pattern === undefined ? '' : `${body.pattern}$`}`;
  const toJsonSchema = jsonSchemaOf({ type: 'string', pattern });
  return Object.assign((value: unknown) => assert(value), {
    prefix,
    generate: generate as () => Id,
    is,
    assert,
    parse: (value: unknown) => (is(value) ? { prefix, id: value.slice(lead.length) } : null),
    pattern,
    '~standard': {
      version: 1 as const,
      vendor: 'ids',
      validate: (value: unknown) =>
        is(value) ? { value } : { issues: [{ message: `Expected ${form}` }] },
      jsonSchema: { input: toJsonSchema, output: toJsonSchema },
    },
  });
}
