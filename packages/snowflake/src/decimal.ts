import { fromCodes, toCodes } from '@ids/core/format';

const ZERO = 48;
const NINE = 57;

/**
 * Formats consecutive integers in decimal. Adding one to the digits costs far less than converting
 * a bigint.
 */
export class DecimalCounter {
  #text = '';
  #codes: number[] | undefined;

  set(value: bigint): string {
    this.#text = value.toString();
    this.#codes = undefined;
    return this.#text;
  }

  increment(): string {
    this.#codes ??= toCodes(this.#text);
    const codes = this.#codes;
    let at = codes.length - 1;
    while (at >= 0 && codes[at] === NINE) codes[at--] = ZERO;
    if (at < 0) codes.unshift(ZERO + 1);
    else codes[at]++;
    return fromCodes(codes);
  }
}
