/** The value of each ASCII code as a digit of `symbols`, in either case; -1 for any other code. */
export function digitValues(symbols: string): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const spelling of [symbols.toLowerCase(), symbols.toUpperCase()]) {
    for (let i = 0; i < spelling.length; i++) values[spelling.charCodeAt(i)] = i;
  }
  return values;
}

/** The digit at `at` by a table from `digitValues`, or -1 if the character is not a digit. */
export function digitAt(text: string, at: number, values: Int8Array): number {
  return values[text.charCodeAt(at)] ?? -1;
}

/**
 * A case-insensitive test for whole strings of one shape, in which `#` stands for `digit`. V8 runs
 * a class written out for each place four times as fast as one with a count.
 */
export function shapePattern(shape: string, digit: string): RegExp {
  return new RegExp(`^${shape.replaceAll('#', digit)}$`, 'i');
}

/**
 * As `shapePattern`, where `#` is one of a few `ranges` of letters and digits. V8 tests few ranges by
 * branches, which a processor cannot predict for a random ID, and many by a table, four times as
 * fast. So each class is padded with two marks, which the look-ahead refuses.
 */
export function rangePattern(shape: string, ranges: string): RegExp {
  const noMarks = shapePattern(shape, '[0-z]').source;
  return shapePattern(`(?=${noMarks})${shape}`, `[${ranges}!%]`);
}
