// Lists every way that one ID may be written in a log. `createSearch` and `patternFor` both use
// this list.
import { checkBoolean, checkString, IdError, throwInvalid } from '@ids/core/format';
import { readOptions } from '../arguments.js';
import { convert } from '../convert.js';
import { type Family, FORM_NAMES, type Form, type FormName } from '../forms/form.js';
import { allForms, formOf } from '../forms/index.js';
import { decodeGlobalId } from '../global-id.js';
import { inspect } from '../inspect.js';
import { rejectId } from '../reject-id.js';
import { trim, unwrap } from '../unwrap.js';

/** The options of `createSearch` and `patternFor`. */
export interface SearchOptions {
  /** The form of the given ID. Set it if the text is ambiguous. */
  from?: FormName;
  /** If the text is of no known format, search for it exactly as given instead of throwing. */
  literal?: boolean;
}

export interface SearchTerm {
  text: string;
  isCaseless: boolean;
  /**
   * Whether the term has under 96 bits, so that it could be part of a longer word or number by
   * chance.
   */
  needsBoundary: boolean;
}

/** An ID's family, and its value in that family's standard form. */
type Value = [family: Family, usual: string];

/** For each family, a form that no other family has. */
const OWN_FORMS: [Family, FormName][] = [
  ['uuid', 'uuid'],
  ['snowflake', 'tsid'],
  ['objectid', 'slim'],
  ['ksuid', 'ksuid'],
];
/** The forms that do not identify themselves. A search tries each of them that fits. */
const UNMARKED_FORMS: FormName[] = ['base58', 'base57', 'flickr58', 'base64url', 'slim'];
const CASELESS: FormName[] = ['uuid', 'ulid', 'hex', 'dotnet', 'mysql', 'java', 'xid', 'tsid'];
/** A UUID's hyphen, and its replacements in the names of cgroups and systemd units. */
const HYPHENS = ['-', '_', '\\x2d'];
/** How many characters it takes to encode 96 bits, in base 64 and in decimal. */
const SYMBOLS_IN_96_BITS = 16;
const DIGITS_IN_96_BITS = 29;
const SNOWFLAKE_NUMBER = /^\d{1,20}$/;

/**
 * Returns each value that `id` may encode, or `[]` if it is not in a form that can be converted.
 */
function valuesOf(id: string, from: FormName | undefined): Value[] {
  // Treat a short number as a Snowflake, although it may also be a valid TSID, slim ObjectId or
  // 128-bit number.
  const isShortNumber = SNOWFLAKE_NUMBER.test(id) && (from ?? 'decimal') === 'decimal';
  const unmarked = allForms().filter(({ name, test }) => UNMARKED_FORMS.includes(name) && test(id));
  if (unmarked.length > 0 && !from && !isShortNumber)
    return unmarked.map(({ family, read }) => [family, read(id)]);
  for (const [family, to] of OWN_FORMS) {
    if (from && !formOf(from, family)) continue;
    if (isShortNumber && family !== 'snowflake') continue;
    try {
      const converted = convert(id, { to, from: isShortNumber ? 'decimal' : from });
      return [[family, formOf(to, family).read(converted)]];
    } catch (error) {
      if (!(error instanceof IdError) || error.code === 'INVALID_OPTION') throw error;
    }
  }
  return [];
}

/** Returns the text of a form, and each way that logs may escape it. */
function variantsOf(name: FormName, text: string): string[] {
  if (name === 'uuid') return HYPHENS.map((hyphen) => text.replaceAll('-', hyphen));
  if (name !== 'base64') return [text];
  // URL encoding with upper-case and lower-case hex, then the JSON escaping of PHP and of .NET.
  return [
    text,
    encodeURIComponent(text),
    encodeURIComponent(text).replace(/%../g, (escaped) => escaped.toLowerCase()),
    text.replaceAll('/', '\\/'),
    text.replaceAll('+', '\\u002B'),
  ];
}

function unpadded(text: string): string {
  return text.replace(/={1,2}$/, '');
}

function termsIn({ name, family, write }: Form, value: string): SearchTerm[] {
  const written = unpadded(write(value, ''));
  const isNumber = name === 'decimal';
  // A UUID that is nearly all zeros is a small number in decimal, which would match in every log.
  if (isNumber && family === 'uuid' && SNOWFLAKE_NUMBER.test(written)) return [];
  return variantsOf(name, written).map((text) => ({
    text,
    isCaseless: CASELESS.includes(name),
    needsBoundary: family === 'snowflake' || (isNumber && text.length < DIGITS_IN_96_BITS),
  }));
}

/** Whether a search for `wide` finds every line that a search for `narrow` does. */
function covers(wide: SearchTerm, narrow: SearchTerm): boolean {
  const [part, whole] = [wide, narrow].map(({ text }) =>
    wide.isCaseless ? text.toLowerCase() : text,
  );
  if (narrow.isCaseless && !wide.isCaseless) return false;
  return wide.needsBoundary ? narrow.needsBoundary && whole === part : whole.includes(part);
}

/** Text to find exactly as given and anywhere in a line, as `grep -F` does. */
function literalOf(text: string): SearchTerm {
  // `grep -E` would take each line of the text for a pattern, and an empty one matches everything.
  if (trim(text) === '' || text.includes('\n')) rejectId('the ID', 'one line, and not empty', text);
  return { text, isCaseless: false, needsBoundary: false };
}

/**
 * Returns the search terms for an ID. One of them always matches the text as it was typed.
 *
 * @throws {IdError} `INVALID_ID`. `INVALID_OPTION` for a bad option, or if the ID's byte order is
 *   unknown.
 */
export function searchTermsOf(given: string, options: SearchOptions | number): SearchTerm[] {
  const { from, literal = false } = readOptions(options, ['from', 'literal']);
  checkBoolean(literal, 'literal');
  if (from !== undefined && !FORM_NAMES.includes(from)) {
    throwInvalid('INVALID_OPTION', 'from', `one of ${FORM_NAMES.join(', ')}`, from);
  }
  const id = unwrap(checkString(given, 'id'));
  const likeliest = from ? undefined : inspect(id).find(({ format }) => format !== 'text');
  const prefix = likeliest?.format !== 'apikey' && likeliest?.fields?.prefix;
  let values = valuesOf(id, from);
  if (values.length === 0 && prefix) values = valuesOf(id.slice(`${prefix}_`.length), from);

  // Shorter text can fit a format without a distinctive marker, such as Sqids, by chance.
  const isLongWord = id.length >= SYMBOLS_IN_96_BITS && /^[\w-]+$/.test(id);
  if (values.length === 0 && !(likeliest && (isLongWord || decodeGlobalId(id)))) {
    if (literal && !from) return [literalOf(given)];
    rejectId('the ID', from ? `in the form ${from}` : 'of a known format', id);
  }

  const terms = values.flatMap(([family, value]) =>
    allForms()
      // A TypeID's suffix is the same text as the ULID, so it needs no term of its own.
      .filter((form) => form.family === family && form.name !== 'typeid')
      .flatMap((form) => termsIn(form, value)),
  );
  const typed = unpadded(id);
  terms.push({
    text: typed,
    isCaseless: false,
    needsBoundary:
      values[0]?.[0] === 'snowflake' ||
      typed.length < SYMBOLS_IN_96_BITS ||
      (from === 'decimal' && typed.length < DIGITS_IN_96_BITS),
  });
  const distinct: SearchTerm[] = [];
  for (const term of terms) {
    if (!distinct.some((earlier) => covers(earlier, term))) distinct.push(term);
  }
  return distinct;
}
