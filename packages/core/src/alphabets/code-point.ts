/**
 * Returns the code point at `index`, which must be inside `text`.
 *
 * Use this in place of `text.codePointAt(index)`. In V8 13.6 (Node 24), optimized code reads one
 * unit past the end of a sliced string, so a trailing lone surrogate is returned as a whole pair.
 */
export function codePointAt(text: string, index: number): number {
  return index + 1 < text.length ? (text.codePointAt(index) as number) : text.charCodeAt(index);
}
