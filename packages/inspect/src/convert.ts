import { checkFunction, checkOptions, IdError, throwInvalid } from '@ids/core/format';
import { defineTypeId } from '@ids/typed';
import { decodeTime } from '@ids/uuid';
import { hasUnknownByteOrder, readBytes } from './binary.js';
import { isPlausible } from './evidence.js';
import { type Family, FORM_NAMES, type Form, type FormName, fits } from './forms/form.js';
import { allForms, BY_BYTE_COUNT, shortReadings } from './forms/index.js';
import { OTHER_SHORT_FORMS, SHORT_LENGTH } from './forms/short.js';
import { versionOf } from './forms/uuid.js';
import { decodeGlobalId } from './global-id.js';
import { mayContainKey, rejectId } from './reject-id.js';
import { unwrap } from './unwrap.js';

/** The options of `convert` and `createConverter`. */
export interface ConvertOptions {
  /** The form to write. */
  to: FormName;
  /**
   * The form of the input. Set it if the text is ambiguous, or is in a vendor's byte order, which
   * is never guessed.
   */
  from?: FormName;
  /** The TypeID's prefix, for `to: 'typeid'`. */
  prefix?: string;
  /** Called at most once, if a short UUID is more likely to be in another library's alphabet. */
  onWarning?: (message: string) => void;
}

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

/**
 * Whether the UUID has a valid version. One random string in eight does, so a time-based version
 * must also have a plausible time.
 */
function hasVersionBits(uuid: string): boolean {
  const version = versionOf(uuid);
  return [1, 6, 7].includes(version)
    ? isPlausible(decodeTime(uuid), { now: Date.now() })
    : version > 0;
}

/**
 * Lists the other short UUID alphabets in which `id` has version bits, or returns `''` if there are
 * none.
 */
function otherAlphabets(id: string): string {
  return shortReadings(id)
    .filter(([, uuid]) => hasVersionBits(uuid))
    .map(([name]) => `${name} (${OTHER_SHORT_FORMS[name][1]})`)
    .join(' or ');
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
  const { to, from, prefix } = checkOptions(options);
  let { onWarning } = options;
  if (onWarning !== undefined) checkFunction(onWarning, 'onWarning');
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

  const write = (family: Family, value: string): string =>
    (targets.get(family) as Form).write(value, prefix ?? '');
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

  function warnOfOtherAlphabet(id: string, { name, read }: Form): void {
    const others = !hasVersionBits(read(id)) && otherAlphabets(id);
    if (!others) return;
    onWarning?.(
      `${id} is read as ${name}, where it has no sound version bits; it has them as ${others}: say which with from`,
    );
    onWarning = undefined;
  }

  function rejectText(id: string): string {
    const others = !isNamed && targets.has('uuid') && otherAlphabets(id);
    if (others) {
      throw new IdError(
        'INVALID_ID',
        `it is not base58, but reads as ${others}: say which with from`,
      );
    }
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

  function fromForm(id: string): string | undefined {
    let first: Form | undefined;
    let result: string | undefined;
    for (const form of ofLength(id.length)) {
      if (!(isNamed || fits(form, id)) || !form.test(id)) continue;
      const converted = write(form.family, form.read(id));
      if (form.isDistinct) return converted;
      if (first && converted !== result && !isNamed)
        ambiguous([first.name, form.name, otherAlphabets(id)].filter(Boolean).join(' and as '));
      first = form;
      result = converted;
    }
    if (onWarning && !isNamed && id.length === SHORT_LENGTH && first?.family === 'uuid')
      warnOfOtherAlphabet(id, first);
    return result;
  }

  function afterPrefix(id: string): string | undefined {
    // A TypeID's prefix is part of the ID, and is validated by the TypeID rules.
    if (from === 'typeid') return undefined;
    for (const length of isNamed ? [SHORT_LENGTH, ...PREFIXED_LENGTHS] : PREFIXED_LENGTHS) {
      const at = id.length - length;
      if (at < 2 || at > MAX_PREFIX_LENGTH || !PREFIX.test(id.slice(0, at))) continue;
      const converted = fromForm(id.slice(at));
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
 * Converts an ID to another form. A prefix, as in `evt_<ULID>` or `req-<UUID>`, is dropped.
 *
 * @throws {IdError} `INVALID_ID`. `INVALID_OPTION` for a bad option, or if the text is ambiguous
 *   and needs `from`.
 * @example convert('01ARZ3NDEKTSV4RRFFQ69G5FAV', { to: 'uuid' }) // '01563e3a-b5d3-d676-4c61-efb99302bd5b'
 */
export function convert(text: string, options: ConvertOptions): string {
  return createConverter(options)(text);
}
