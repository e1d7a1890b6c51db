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
