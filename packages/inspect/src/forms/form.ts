// A form is one encoding of an ID. The forms of one family can all encode the same values.

/** Every form that `convert` reads and writes. These are the valid values of `to` and `from`. */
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

/** One encoding of an ID, such as `ulid` or `hex`. */
export type FormName = (typeof FORM_NAMES)[number];

export type Family = 'uuid' | 'objectid' | 'snowflake' | 'ksuid';

export interface Form {
  name: FormName;
  family: Family;
  /**
   * Without `from`, text is tried in this form only if it has this `length` and passes `hasShape`.
   */
  length?: number;
  hasShape?(text: string): boolean;
  /** Whether `read` would succeed. */
  test(text: string): boolean;
  /**
   * What the error says was expected, for text that fails `test`. Without it, `read` throws the
   * error.
   */
  expected?: string;
  /** Whether text that passes `test` can never be valid in another form. */
  isDistinct?: boolean;
  /** Whether any ID of this length passes `test`, so that the form is read only if `from` names it. */
  fitsAnyText?: boolean;
  /** Returns the prefix that is part of the text, if the form has one. */
  prefixOf?(text: string): string;
  /** Decodes the text to the family's standard form, in upper or lower case. */
  read(text: string): string;
  write(value: string, prefix: string): string;
}

export const matching =
  (pattern: RegExp) =>
  (text: string): boolean =>
    pattern.test(text);

export function fits({ length, hasShape }: Form, text: string): boolean {
  return (length === undefined || length === text.length) && (!hasShape || hasShape(text));
}
