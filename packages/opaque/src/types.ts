import type { Accepted, StandardJsonProps } from '@ids/core/format';
import type { Secret } from './secret.js';
import type { OpaqueType, Values } from './values.js';

/** The options of `defineOpaqueId`. */
export interface OpaqueOptions<Type extends OpaqueType = OpaqueType> {
  /**
   * 32 or more random characters, or 16 or more random bytes. The type allows `undefined` so that you can pass an
   * environment variable, but that throws.
   */
  secret: Secret | undefined;
  /** Skips the check that `secret` looks random, so that IDs which were made with it keep working. */
  allowWeakSecret?: boolean;
  /** Earlier secrets, whose IDs still decode. */
  oldSecrets?: readonly Secret[];
  /** The type of the database key; `'number'` by default. */
  type?: Type;
  /**
   * An ID made with `secret`. If it does not decode, `defineOpaqueId` throws, so a wrong secret is
   * noticed at start-up.
   */
  knownId?: string;
}

/** A public ID with this prefix. */
export type PublicId<Prefix extends string> = string extends Prefix
  ? string
  : Prefix extends ''
    ? string
    : `${Prefix}_${string}`;

/**
 * One kind of public ID. Its functions work without `this`, and no property exposes the secret. It
 * is not a schema, and has no `parse` or `assert` that a framework would take for one.
 */
export interface OpaqueIdDefinition<
  Prefix extends string = string,
  Type extends OpaqueType = 'number',
  // As a parameter, this lets a definition with any prefix be assigned to the general type.
  Id extends string = PublicId<Prefix>,
> {
  readonly prefix: Prefix;
  /**
   * Returns the public ID of a database key. An integer may be passed as a string of digits.
   *
   * @throws {IdError} `INVALID_ID` for a value that is not of the type.
   */
  readonly encode: (value: Values[Type] | string) => Id;
  /** Returns the database key, or `null` for an invalid ID. Never throws. */
  readonly decode: (text: unknown) => Values[Type] | null;
  /** Returns whether `decode` would return a key. Never throws. */
  readonly is: (text: unknown) => text is Accepted<Id>;
  /**
   * Returns the database key of a public ID.
   *
   * @throws {IdError} `INVALID_ID` if `decode` returns `null`.
   */
  readonly decodeOrThrow: (text: unknown) => Values[Type];
  /** The source of a regular expression for the ID's format. A forged ID matches it too. */
  readonly pattern: string;
  /** The Standard Schema and Standard JSON Schema for requests. It converts a public ID to its key. */
  readonly input: { readonly '~standard': StandardJsonProps<string, Values[Type]> };
  /** The Standard Schema and Standard JSON Schema for responses. It converts a key to its public ID. */
  readonly output: {
    readonly '~standard': StandardJsonProps<Values[Type] | string, Id>;
  };
}
