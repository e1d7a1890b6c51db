import { checkObject, IdError, throwInvalid } from '@ids/core/format';
import { isPrefix, PREFIX_RULE } from './codec.js';
import { defineTypeId, type TypeIdDefinition } from './define-type-id.js';

/** Any definition with a prefix: a typed ID, a TypeID, an opaque ID, an API key, or your own. */
export interface IdKind {
  readonly prefix: string;
  /** What follows the prefix, if it is not `_`. */
  readonly separator?: string;
  readonly is: (value: unknown) => boolean;
}

/** Any string. The literal in the union makes TypeScript infer `'usr'`, and not `string`. */
type LiteralPrefix = '' | (string & Record<never, never>);

type DefinitionOf<Kind> = Kind extends string ? TypeIdDefinition<Kind> : Kind;

/** The result of `defineIds`: the same keys, with a TypeID definition in place of each string. */
export type DefinedIds<Kinds> = { readonly [Name in keyof Kinds]: DefinitionOf<Kinds[Name]> };

function toDefinition(name: string, kind: unknown): IdKind {
  if (isPrefix(kind)) return defineTypeId(kind as string);
  const { prefix, is } = Object(kind);
  if (typeof prefix === 'string' && typeof is === 'function') return kind as IdKind;
  const expected = `a definition with prefix and is, or a prefix of ${PREFIX_RULE}`;
  return throwInvalid('INVALID_OPTION', `kinds.${name}`, expected, kind);
}

/**
 * Returns whether the IDs of `other` could be taken for those of `kind`. For `user`, that is true of
 * `user_admin`, but it is true of `users` only if `user` has no separator.
 */
function overlaps({ prefix, separator = '_' }: IdKind, other: IdKind): boolean {
  if (!other.prefix.startsWith(prefix)) return false;
  const rest = other.prefix.slice(prefix.length);
  return !/^[A-Za-z0-9]/.test(rest) || (rest + (other.separator ?? '_')).startsWith(separator);
}

/**
 * Collects all of an app's kinds of ID in one frozen object. A string value defines a TypeID with
 * that prefix.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad kind, for two kinds with one prefix, and for prefixes
 *   such as `user` and `user_admin`, whose IDs the types cannot tell apart.
 * @example defineIds({ user: 'usr' }).user.generate() // 'usr_01h455vb4pex5vsknk084sn02q'
 */
export function defineIds<Kinds extends Record<keyof Kinds, LiteralPrefix | IdKind>>(
  kinds: Kinds,
): DefinedIds<Kinds> {
  const entries = Object.entries(checkObject(kinds, 'kinds')).map(
    ([name, kind]) => [name, toDefinition(name, kind)] as const,
  );
  for (const [name, kind] of entries) {
    for (const [otherName, other] of entries) {
      if (otherName === name || !overlaps(kind, other)) continue;
      const reason =
        kind.prefix === other.prefix
          ? 'they would have the same type'
          : `their types would overlap, since every ID of ${otherName} starts as those of ${name} do`;
      throw new IdError(
        'INVALID_OPTION',
        `kinds.${name} and kinds.${otherName} need other prefixes than "${kind.prefix}" and "${other.prefix}": ${reason}`,
      );
    }
  }
  return Object.freeze(Object.fromEntries(entries)) as DefinedIds<Kinds>;
}
