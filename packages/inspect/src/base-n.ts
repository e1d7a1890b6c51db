import type { Alphabet } from '@ids/core/format';

/** Decodes exactly `length` symbols to a number. Returns `undefined` for any other value. */
export function decodeBaseN(
  text: unknown,
  { codes, values }: Pick<Alphabet, 'codes' | 'values'>,
  length: number,
): bigint | undefined {
  // The work grows with the square of the length, so long text is rejected without being read.
  if (typeof text !== 'string' || text.length > 2 * length) return undefined;
  const base = BigInt(codes.length);
  let value = 0n;
  let count = 0;
  for (const symbol of text) {
    const digit = values.get(symbol.codePointAt(0) as number);
    if (digit === undefined) return undefined;
    value = value * base + BigInt(digit);
    count++;
  }
  return count === length ? value : undefined;
}
