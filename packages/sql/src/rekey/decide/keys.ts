// The forms that a key can have, and the SQL that converts between them.
import { identifier, literal } from '../../postgres/quote.js';
import type { Settings } from '../options.js';

export type Family = 'integer' | 'uuid' | 'text';

export function familyOf(type: string): Family | undefined {
  if (['smallint', 'integer', 'bigint'].includes(type)) return 'integer';
  if (['text', 'character varying', 'character'].includes(type)) return 'text';
  return type === 'uuid' ? type : undefined;
}

/**
 * An expression for a row's time that does not depend on the client's time zone. It is undefined
 * for an unsuitable type.
 */
export function timeOf(column: string, type: string, zone = 'UTC'): string | undefined {
  if (type === 'timestamp with time zone') return identifier(column);
  if (type !== 'timestamp without time zone' && type !== 'date') return undefined;
  return `(${identifier(column)}::timestamp AT TIME ZONE ${literal(zone)})`;
}

/**
 * Writes calls of the ID functions exactly as PostgreSQL prints them, so that they can be compared
 * with the catalog.
 */
export class Forms {
  constructor(
    private readonly settings: Settings,
    /** The functions' schema, as SQL. */
    readonly schema: string,
  ) {}

  /** The type that a changed column gets. */
  get type(): string {
    return this.settings.to === 'uuid' ? 'uuid' : 'text COLLATE "C"';
  }

  private get prefix(): string {
    return `${literal(this.settings.prefix ?? '')}::text`;
  }

  /** An expression that encodes a UUID in the new form. */
  encode(uuid: string): string {
    const { to } = this.settings;
    if (to === 'uuid') return uuid;
    return `${this.schema}.uuid_to_${to}(${to === 'typeid' ? `${this.prefix}, ` : ''}${uuid})`;
  }

  /** An expression that decodes a ULID or a TypeID to a UUID. */
  decode(text: string): string {
    return `${this.schema}.ulid_to_uuid("right"(${text}, 26))`;
  }

  /** An expression that derives the UUID of an integer key. */
  derive(key: string, time?: string): string {
    const rest = `${key}::text, '${this.settings.namespace}'`;
    return time
      ? `${this.schema}.uuid_v7_from(${time}, ${rest})`
      : `${this.schema}.uuid_v8_from(${rest})`;
  }

  /** SQL condition: the text is in the new form, which must be a ULID or a TypeID. */
  isNew(text: string): string {
    return this.settings.to === 'ulid'
      ? `${this.schema}.is_ulid(${text}) AND ${text} = upper(${text})`
      : `${this.schema}.is_typeid(${text}, ${this.prefix})`;
  }

  /**
   * Returns the key's new default. If the user chose a 128-bit default, such as
   * `gen_random_uuid()`, it is wrapped in a conversion. A later change back to `uuid` unwraps it.
   */
  defaultFor(old: string | null, from: Family): string {
    const { to } = this.settings;
    const version7 = `${this.schema}.uuid_v7()`;
    const inner = (pattern: RegExp, text = old ?? ''): string | undefined =>
      text.startsWith(`${this.schema}.`)
        ? pattern.exec(text.slice(this.schema.length + 1))?.[1]
        : undefined;
    const isOurs =
      inner(/^(uuid_v7\(\)|ulid\(\)|typeid\('\w*'::text\))$/) ||
      old === `${this.schema}.uuid_to_ulid(${version7})`;
    // `ulid()` is not used, because its results have no order within a millisecond.
    if (old === null || from === 'integer' || isOurs)
      return to === 'typeid' ? `${this.schema}.typeid(${this.prefix})` : this.encode(version7);
    if (from === 'text')
      return this.encode(
        inner(/^uuid_to_(?:ulid\(|typeid\('\w*'::text, )(.*)\)$/s) ?? this.decode(old),
      );
    return this.encode(old);
  }
}
