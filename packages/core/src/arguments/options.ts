// Checks for the keys of an options object. No message shows a value, since it may be a secret.
import { IdError } from './errors.js';

/** The keys that a function knows. */
export type Keys = readonly string[];

function throwUnknown(key: string, keys: Keys): never {
  const message = `unknown option ${JSON.stringify(key)}; the options are ${keys.join(', ')}`;
  throw new IdError('INVALID_OPTION', message);
}

/** Returns whether an object has no class: a literal of any realm, or a module's namespace. */
export function isPlain(value: object): boolean {
  // `getPrototypeOf` is slow, so the usual case comes first.
  return (
    value.constructor === Object || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)
  );
}

/**
 * Checks that `value` is an object with properties, and returns it.
 *
 * @throws {IdError} `INVALID_OPTION` for a primitive, an array, a `Date`, a promise and the like.
 */
export function checkObject<Value>(value: Value, name = 'options'): Value {
  if (value?.constructor === Object) return value;
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type === 'Object' || type === 'Module') return value;
  throw new IdError('INVALID_OPTION', `${name} must be an object; got ${type}`);
}

/**
 * Checks that `options` is an object with no key but `keys`, and returns it.
 *
 * @throws {IdError} `INVALID_OPTION`. The message lists the keys.
 */
export function checkOptions<Options>(options: Options, keys: Keys, name?: string): Options {
  // `for…in` allocates no array, and V8 inlines `some` but not `includes`. The loop also visits
  // inherited keys, which are someone's helpers.
  for (const key in checkObject(options, name)) {
    if (!keys.some((known) => known === key) && Object.hasOwn(options as object, key))
      throwUnknown(key, keys);
  }
  return options;
}

/**
 * Like `checkOptions`, for a function of a library that we replace, which ignores extra keys. It
 * throws only for a known key in another case, and for the `mistaken` keys, which are lower case.
 */
export function checkLooseOptions<Options>(options: Options, keys: Keys, mistaken: Keys): Options {
  for (const key in options) {
    if (keys.includes(key)) continue;
    const lower = key.toLowerCase();
    if (mistaken.includes(lower) || keys.some((known) => known.toLowerCase() === lower))
      throwUnknown(key, keys);
  }
  return options;
}
