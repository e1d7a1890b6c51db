// What a form is. Each family's forms spell the same values.

/** Every form that `convert` reads and writes: the values of its `to` and `from`. */
export const FORM_NAMES = [
  'ulid',
  'uuid',
  'hex',
  'base58',
  'base64url',
  'slim',
  'typeid',
  'base64',
  'decimal',
  'dotnet',
  'mysql',
  'java',
  'xid',
  'tsid',
  'ksuid',
  'base57',
  'flickr58',
] as const;

/** One way to spell an ID, such as `ulid` or `hex`. */
export type FormName = (typeof FORM_NAMES)[number];

export type Family = 'uuid' | 'objectid' | 'snowflake' | 'ksuid';

export interface Form {
  name: FormName;
  family: Family;
  /** What text may be taken for this form, where no form is named: its length, its look, or both. */
  length?: number;
  looks?(text: string): boolean;
  /** Whether `read` would succeed. */
  test(text: string): boolean;
  /** What fails `test` is refused with this, or else by `read`. */
  expected?: string;
  /** Whether no text that passes `test` fits another form. */
  isDistinct?: boolean;
  /** Gives the family's usual spelling, in either case. */
  read(text: string): string;
  write(value: string, prefix: string): string;
}

export const matching =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);

export function fits({ length, looks }: Form, text: string): boolean {
  return (length === undefined || length === text.length) && (!looks || looks(text));
}
