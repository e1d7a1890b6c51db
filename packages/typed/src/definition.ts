/** The result of a Standard Schema's `validate`. */
type Verdict<Id> =
  | { readonly value: Id; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** One kind of ID. Its functions need no `this`. It is a Standard Schema, version 1. */
export interface IdDefinition<Prefix extends string, Id extends string> {
  readonly prefix: Prefix;
  readonly generate: () => Id;
  /** Checks the prefix and the body, and narrows the type. Never throws. */
  readonly is: (value: unknown) => value is Id;
  /** The prefix, and the body as `id`; or `null` where `is` is false. */
  readonly parse: (value: unknown) => { prefix: Prefix; id: string } | null;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Verdict<Id>;
    readonly types?: { readonly input: string; readonly output: Id } | undefined;
  };
}

/** The type of a definition's IDs: `type UserId = InferId<typeof userId>`. */
export type InferId<Definition extends { generate: () => string }> = ReturnType<
  Definition['generate']
>;

/** @param lead - The prefix with its separator. */
export function define<Prefix extends string, Id extends string>(
  prefix: Prefix,
  lead: string,
  generate: () => string,
  isBody: (body: string) => boolean,
): IdDefinition<Prefix, Id> {
  const is = (value: unknown): value is Id =>
    typeof value === 'string' && value.startsWith(lead) && isBody(value.slice(lead.length));
  const message = `Expected an ID of the form ${lead}...`;
  return {
    prefix,
    generate: generate as () => Id,
    is,
    parse: (value) => (is(value) ? { prefix, id: value.slice(lead.length) } : null),
    '~standard': {
      version: 1,
      vendor: 'ids',
      validate: (value) => (is(value) ? { value } : { issues: [{ message }] }),
    },
  };
}
