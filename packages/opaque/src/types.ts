import type { Accepted, StandardJsonProps } from '@ids/core/format';
import type { Secret } from './secret.js';
import type { OpaqueType, Values } from './values.js';

/** The options of `defineOpaqueId`. */
export interface OpaqueOptions<Type extends OpaqueType = OpaqueType> {
  /** 32 or more characters, or 16 or more bytes. `undefined` is refused, so a variable can be passed. */
  secret: Secret | undefined;
  /** Earlier secrets, whose IDs still decode. */
  oldSecrets?: readonly Secret[];
  /** What the key is; `'number'` by default. */
  type?: Type;
  /** An ID that `secret` itself must decode, so that a wrong secret stops the start. */
  knownId?: string;
}

/** A public ID with this prefix. */
export type Spelled<Prefix extends string> = string extends Prefix
  ? string
  : Prefix extends ''
    ? string
    : `${Prefix}_${string}`;

/** One kind of public ID. Its functions need no `this`, and it has no property that holds a secret. */
export interface OpaqueId<Prefix extends string = string, Type extends OpaqueType = 'number'> {
  readonly prefix: Prefix;
  /**
   * The public ID of a key.
   *
   * @throws {IdError} `INVALID_ID` for a value that is not of the type.
   */
  readonly encode: (
    value: Type extends 'bigint' ? bigint | string : Values[Type],
  ) => Spelled<Prefix>;
  /** The value, or `null` for any bad text. Never throws. */
  readonly decode: (text: unknown) => Values[Type] | null;
  /** True if `decode` would give a key. Never throws. */
  readonly is: (text: unknown) => text is Accepted<Spelled<Prefix>>;
}

/**
 * A kind of public ID that is also a Standard Schema for requests, from the ID to the key. It has no
 * `parse` or `assert`, which tRPC would take first.
 */
export interface OpaqueIdSchema<Prefix extends string = string, Type extends OpaqueType = 'number'>
  extends OpaqueId<Prefix, Type> {
  /**
   * The public ID of a key. An integer may come as decimal text.
   *
   * @throws {IdError} `INVALID_ID` for a value that is not of the type.
   */
  readonly encode: OpaqueId<Prefix, Type>['encode'] &
    ((value: Values[Type] | string) => Spelled<Prefix>);
  /**
   * The key of a public ID.
   *
   * @throws {IdError} `INVALID_ID` where `decode` gives `null`.
   */
  readonly decodeOrThrow: (text: unknown) => Values[Type];
  /** The source of a regular expression for the ID's look. A forged ID matches it too. */
  readonly pattern: string;
  /** From the public ID to the key. Never use it for a response, which would then show the key. */
  readonly '~standard': StandardJsonProps<string, Values[Type]>;
}

/** What `defineOpaqueId` gives: a schema for requests, with a schema for responses as `output`. */
export interface OpaqueIdDefinition<
  Prefix extends string = string,
  Type extends OpaqueType = 'number',
> extends OpaqueIdSchema<Prefix, Type> {
  /** A Standard Schema and a Standard JSON Schema, from what `encode` takes to the public ID. */
  readonly output: {
    readonly '~standard': StandardJsonProps<Values[Type] | string, Spelled<Prefix>>;
  };
}
