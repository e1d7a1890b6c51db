// Damm's check: a step for each symbol, from 0. The state at the end is the check symbol's value,
// and that symbol's own step takes it back to 0.

/** Damm's own quasigroup of order 10, row by row. */
const DAMM =
  '0317598642709215486342068713591750983426612304597836742095815869720134894536201794386172052581436790';

/** In base 32, it adds the value in GF(32), then multiplies by x, modulo x^5 + x^2 + 1. */
export function step(state: number, value: number, base: number): number {
  return base === 10
    ? DAMM.charCodeAt(10 * state + value) & 15
    : ((state ^ value) * 2) ^ (((state ^ value) >> 4) * 0b10_0101);
}
