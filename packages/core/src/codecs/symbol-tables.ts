/**
 * Returns a table from each ASCII code to its index in `symbols`, ignoring case. Other codes map to
 * -1.
 */
export function digitValues(symbols: string): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const letters of [symbols.toLowerCase(), symbols.toUpperCase()]) {
    for (let i = 0; i < letters.length; i++) values[letters.charCodeAt(i)] = i;
  }
  return values;
}

/**
 * Looks up the character at `at` in a table from `digitValues`. Returns -1 if it is not a digit.
 */
export function digitAt(text: string, at: number, values: Int8Array): number {
  return values[text.charCodeAt(at)] ?? -1;
}

/**
 * Returns a case-insensitive pattern for a whole string. Each `#` in `shape` is replaced by the
 * class `digit`. V8 runs a repeated class four times as fast as a class with a count, such as
 * `{26}`.
 */
export function shapePattern(shape: string, digit: string): RegExp {
  return new RegExp(`^${shape.replaceAll('#', digit)}$`, 'i');
}

/**
 * Like `shapePattern`, but `#` matches the character `ranges`, such as `0-9a-f`.
 *
 * V8 tests a class of few ranges with branches, which mispredict on a random ID. It tests a class
 * of many ranges with a table, which is four times as fast. So `!` and `%` are added to each class,
 * and a lookahead rejects them.
 */
export function rangePattern(shape: string, ranges: string): RegExp {
  const noMarks = shapePattern(shape, '[0-z]').source;
  return shapePattern(`(?=${noMarks})${shape}`, `[${ranges}!%]`);
}
