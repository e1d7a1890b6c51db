// Tells a real argument from what a framework or an array method passes to a callback.
import { IdError, throwInvalid } from './errors.js';
import { isPlain, type Keys } from './options.js';

/**
 * Returns a function's second argument, or `undefined` if that is the index from an array method
 * such as `map`, which calls `f(value, index, list)`.
 *
 * Where a number has no meaning as the second argument, `typeof` is enough, and also covers
 * `Array.from`, which passes no list.
 *
 * @param third - The function's third argument.
 */
export function unlessIndex<Option>(second: Option, third: unknown): Option | undefined {
  const isIndex = typeof second === 'number' && (Array.isArray(third) || ArrayBuffer.isView(third));
  return isIndex ? undefined : second;
}

/**
 * Like `unlessIndex`, where the number is a version, a length or an epoch. `Array.from` and the
 * iterator helpers pass no list, but their first index is always 0, so 0 throws.
 *
 * @param expected - What the argument must be, for the message.
 */
export function numberUnlessIndex<Option>(
  second: Option,
  third: unknown,
  name: string,
  expected: string,
): Option | undefined {
  const option = unlessIndex(second, third);
  if (option !== 0) return option;
  const hint = 'if 0 is an index, as from Array.from, pass an arrow function';
  return throwInvalid('INVALID_OPTION', name, `${expected} (${hint})`, 0);
}

/**
 * Returns whether a generator's first argument is its options. As a callback, it may instead get a
 * primitive, an event or an ORM's document, which are ignored.
 *
 * @throws {IdError} `INVALID_OPTION` for a document that has a field with the name of an option.
 */
export function isOptions(value: unknown, keys: Keys, name: string): value is object {
  if (Object(value) !== value) return false;
  if (isPlain(value as object)) return true;
  const fields = keys.filter((key) => key in (value as object));
  if (fields.length === 0) return false;
  // An instance of a class counts as options only if it has nothing else.
  if (`${fields.sort()}` === `${Object.keys(value as object).sort()}`) return true;
  throw new IdError(
    'INVALID_OPTION',
    `${name} got a document with the field ${fields[0]}; as a callback, write () => ${name}()`,
  );
}

/** Returns whether `value` is a `Date` or a date library's object, a Unix time, or ISO 8601 text. */
export function looksLikeTime(value: unknown): boolean {
  const primitive = value?.valueOf?.();
  if (typeof primitive === 'string') return /^\d{4}-\d\d-\d\d/.test(primitive);
  return typeof primitive === 'number' && (typeof value === 'object' || primitive >= 1e9);
}

/**
 * Checks the first two arguments of a generator that takes none. It throws for a time or for
 * options, which the caller expects to have an effect. A callback's index, event or row passes.
 *
 * @param hint - The call that was probably meant.
 */
export function checkUnused(value: unknown, index: unknown, hint: string): void {
  const isObject = Object(value) === value;
  const isMistake =
    typeof index === 'number'
      ? isObject && looksLikeTime(value)
      : looksLikeTime(value) ||
        (isObject &&
          /^(,?(length|size|bits|prefix|time|timestamp|date|msecs))+$/.test(
            `${Object.keys(value as object)}`,
          ));
  if (isMistake) throw new IdError('INVALID_OPTION', `the argument would be ignored: ${hint}`);
}
