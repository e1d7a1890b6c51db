import { checkOptions, IdError, throwInvalid } from '@ids/core/format';
import { defineTypeId, isValidTypeId } from '@ids/typed';
import { hasUnknownByteOrder, readBytes } from './binary.js';
import { type Family, FORM_NAMES, type Form, type FormName, fits } from './forms/form.js';
import { allForms, BY_BYTE_COUNT } from './forms/index.js';
import { OTHER_SHORT_FORMS, SHORT_LENGTH } from './forms/short.js';
import { decodeGlobalId } from './global-id.js';
import { mayContainKey, rejectId } from './reject-id.js';
import { unwrap } from './unwrap.js';

/** The options of `convert` and `createConverter`. */
export interface ConvertOptions {
  /** The form to write. */
  to: FormName;
  /**
   * The form of the input. Set it if the text does not identify its form: a short UUID that fits
   * several alphabets, a slim ObjectId, or a vendor's byte order.
   */
  from?: FormName;
  /** The TypeID's prefix, for `to: 'typeid'`. By default, each ID keeps the prefix that it has. */
  prefix?: string;
}

const OPTION_NAMES = ['to', 'from', 'prefix'];
/** The length of the longest form, which is a TypeID. */
const MAX_LENGTH = 90;

/**
 * Matches a prefix and its separator, such as `evt_`, `b2_live_` or `req-`. Each word must be short
 * or have no digits, so that the first of two joined IDs is not dropped as a prefix.
 */
const PREFIX = /^(?:(?:[a-z][a-z\d]{0,15}_){1,4}|[a-z]+(?:[-_][a-z]+)*[-_:])$/i;
/**
 * The ID lengths that are accepted after a prefix. Shorter text could be the end of a random ID.
 */
const PREFIXED_LENGTHS = [24, 26, 27, 32, 36, 40];
const MAX_PREFIX_LENGTH = 64;

/** The lengths at which a GraphQL global ID could be mistaken for an ID in base 64. */
const GLOBAL_ID_LENGTHS = [12, 22, 24, 28];

function namesOf(forms: Form[]): string[] {
  return [...new Set(forms.map(({ name }) => name))];
}

function describe({ name }: Form): string {
  const library = OTHER_SHORT_FORMS[name as keyof typeof OTHER_SHORT_FORMS]?.[1];
  return library ? `${name} (${library})` : name;
}

function checkPrefix(prefix: string): string {
  if (prefix === '' || isValidTypeId(`${prefix}_${'0'.repeat(26)}`)) return prefix;
  throw new IdError(
    'INVALID_OPTION',
    'its prefix is not valid in a TypeID, which allows only a-z and _; choose one with prefix',
  );
}

function ambiguous(readings: string): never {
  throw new IdError('INVALID_OPTION', `ambiguous: it reads as ${readings}; say which with from`);
}

/**
 * Returns a function that works like `convert`. Use it for many IDs, because it checks the options
 * only once.
 *
 * @throws {IdError} `INVALID_OPTION`.
 */
export function createConverter(options: ConvertOptions): (text: string) => string {
  const { to, from, prefix } = checkOptions(options, OPTION_NAMES);
  for (const [name, value] of [
    ['to', to],
    ['from', from ?? to],
  ] as const) {
    if (!FORM_NAMES.includes(value))
      throwInvalid('INVALID_OPTION', name, `one of ${FORM_NAMES.join(', ')}`, value);
  }
  const targets = new Map(
    allForms()
      .filter(({ name }) => name === to)
      .map((form) => [form.family, form]),
  );
  const sources = allForms().filter(
    ({ name, family }) => targets.has(family) && (from ?? name) === name,
  );
  if (sources.length === 0)
    throw new IdError(
      'INVALID_OPTION',
      `${from} cannot be converted to ${to}: they differ in size`,
    );
  if (prefix !== undefined && to !== 'typeid')
    throwInvalid('INVALID_OPTION', 'prefix', 'left out, unless converting to typeid', prefix);
  // Validate the prefix now, so that a bad prefix is not reported as a bad ID.
  defineTypeId(prefix ?? '');

  const keepsPrefix = to === 'typeid' && prefix === undefined;
  const write = (family: Family, value: string, ownPrefix = ''): string =>
    (targets.get(family) as Form).write(
      value,
      keepsPrefix ? checkPrefix(ownPrefix) : (prefix ?? ''),
    );
  const isNamed = from !== undefined;

  const byLength: Form[][] = [];
  function ofLength(length: number): Form[] {
    if (isNamed || length > MAX_LENGTH) return sources;
    byLength[length] ??= sources.filter((form) => (form.length ?? length) === length);
    return byLength[length];
  }

  function fromLiteral(id: string): string | undefined {
    const bytes = readBytes(id);
    const [family, encode] = (bytes && BY_BYTE_COUNT[bytes.length]) ?? [];
    if (!bytes || !encode || !sources.some((form) => form.family === family)) return undefined;
    if (!isNamed && hasUnknownByteOrder(id))
      ambiguous("java, as dotnet and as hex, in MongoDB's legacy subtype 3");
    return write(family as Family, encode(bytes));
  }

  function rejectText(id: string): string {
    const fitting = sources.filter((form) => fits(form, id) || (isNamed && sources.length === 1));
    // If only one form is possible, its own error explains the problem best.
    if (fitting.length === 1) {
      const [{ name, expected, read }] = fitting;
      if (expected) rejectId(name, expected, id);
      if (!mayContainKey(id)) read(id);
    }
    const names = namesOf(sources).join(', ');
    return rejectId('the ID', `in a form that converts to ${to} (${names})`, id);
  }

  function fromForm(id: string, ownPrefix?: string): string | undefined {
    const forms = ofLength(id.length);
    const isReadable = (form: Form): boolean => (isNamed || fits(form, id)) && form.test(id);
    let result: string | undefined;
    for (const form of forms) {
      if (!isReadable(form)) continue;
      if (form.fitsAnyText && !isNamed)
        ambiguous(`${form.name}, but so do other IDs of its length`);
      const converted = write(form.family, form.read(id), ownPrefix ?? form.prefixOf?.(id));
      if (form.isDistinct) return converted;
      if (converted !== (result ?? converted) && !isNamed)
        ambiguous(forms.filter(isReadable).map(describe).join(' and as '));
      result = converted;
    }
    return result;
  }

  function afterPrefix(id: string): string | undefined {
    // A TypeID's prefix is part of the ID, and is validated by the TypeID rules.
    if (from === 'typeid') return undefined;
    for (const length of isNamed ? [SHORT_LENGTH, ...PREFIXED_LENGTHS] : PREFIXED_LENGTHS) {
      const at = id.length - length;
      if (at < 2 || at > MAX_PREFIX_LENGTH || !PREFIX.test(id.slice(0, at))) continue;
      const converted = fromForm(id.slice(at), id.slice(0, at - 1));
      if (converted !== undefined) return converted;
    }
    return undefined;
  }

  return (text) => {
    const id =
      typeof text === 'string' ? unwrap(text) : throwInvalid('INVALID_ID', 'the ID', 'text', text);
    if (!isNamed && GLOBAL_ID_LENGTHS.includes(id.length) && decodeGlobalId(id))
      throw new IdError('INVALID_ID', 'it is a GraphQL global ID, which holds text and not bits');
    return fromForm(id) ?? fromLiteral(id) ?? afterPrefix(id) ?? rejectText(id);
  };
}

/**
 * Converts an ID to another form. A prefix, as in `evt_<ULID>` or `req-<UUID>`, is dropped, unless
 * the new form is a TypeID.
 *
 * @throws {IdError} `INVALID_ID`. `INVALID_OPTION` for a bad option, or if the text is ambiguous
 *   and needs `from`, or has a prefix that a TypeID cannot keep.
 * @example convert('01ARZ3NDEKTSV4RRFFQ69G5FAV', { to: 'uuid' }) // '01563e3a-b5d3-d676-4c61-efb99302bd5b'
 */
export function convert(text: string, options: ConvertOptions): string {
  return createConverter(options)(text);
}
