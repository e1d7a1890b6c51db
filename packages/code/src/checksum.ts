// Damm's checksum. It starts at 0, and is updated with each symbol. The final value is appended as
// the check symbol, so the checksum of a whole valid code is 0.

/**
 * Damm's table for base 10, row by row. The row is the checksum so far, and the column is the next
 * digit.
 */
const DAMM =
  '0317598642709215486342068713591750983426612304597836742095815869720134894536201794386172052581436790';

/**
 * Returns the checksum after one more symbol. In base 32, it adds the symbol's value in GF(32), and
 * then multiplies by x, modulo x^5 + x^2 + 1.
 */
export function nextChecksum(checksum: number, value: number, base: number): number {
  return base === 10
    ? +DAMM[10 * checksum + value]
    : ((checksum ^ value) * 2) ^ (((checksum ^ value) >> 4) * 0b10_0101);
}
