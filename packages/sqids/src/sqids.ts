import { detachMethods, IdError } from '@ids/core/format';
import { Blocklist } from './blocklist.js';
import {
  checkValue,
  decodeValues,
  encodeValues,
  MAX_LENGTH,
  readBigInt,
  readNumber,
  toValues,
  type ValueReader,
} from './codec.js';
import { readOptions, type SqidsOptions } from './options.js';
import { shuffle, Wheel } from './wheel.js';

/**
 * Encodes lists of numbers as short IDs and decodes them, with the same results as the `sqids`
 * package. The methods work without `this`.
 */
export class Sqids {
  // These are not `#private`, so that an instance works behind a Proxy, as in Vue's state.
  private readonly alphabet: Wheel;
  private readonly minLength: number;
  private readonly words: readonly string[];
  /** The first wheel of each offset, and the indexed blocklist: both are built on first use. */
  private readonly wheels: (Wheel | undefined)[];
  private blocklist: Blocklist | undefined;

  /** @throws {IdError} `INVALID_ALPHABET`, `INVALID_OPTION`. */
  constructor(options?: SqidsOptions) {
    const { codes, minLength, words } = readOptions(options);
    this.alphabet = new Wheel(shuffle(codes));
    this.minLength = minLength;
    this.words = words;
    this.wheels = codes.map(() => undefined);
    detachMethods(this as Sqids, [
      'encode',
      'decode',
      'decodeBigInt',
      'decodeCanonical',
      'isValid',
    ]);
  }

  /**
   * Encodes a list of numbers as an ID.
   *
   * @param numbers - Safe integers from 0, and bigints or decimal text below 2^128.
   * @throws {IdError} `INVALID_OPTION` for any other value; `INVALID_SIZE` above 65,536 symbols;
   *   `OVERFLOW` if the blocklist blocks every possible ID for these numbers.
   * @example new Sqids().encode([1, 2, 3]) // '86Rf07'
   */
  encode(
    numbers: readonly (number | bigint)[] | (ArrayLike<number | bigint | string> & object),
  ): string {
    const id = this.firstAllowed(toValues(numbers));
    if (id !== undefined) return id;
    throw new IdError('OVERFLOW', 'the blocklist blocks every ID for these numbers');
  }

  /**
   * Returns the numbers in `id`. Returns `[]` if it has a symbol outside the alphabet, or a value
   * above 2^53-1.
   */
  decode(id: string): number[] {
    return this.read(id, readNumber);
  }

  /** Like `decode`, but returns bigints, which may be up to 2^128-1. */
  decodeBigInt(id: string): bigint[] {
    return this.read(id, readBigInt);
  }

  /**
   * Returns the numbers in `id` only if there is at least one, and encoding them returns exactly
   * `id`. Otherwise it returns `null`, also for a value above 2^53-1.
   */
  decodeCanonical(id: unknown): number[] | null {
    const numbers = this.read(id, readNumber);
    return this.encodesTo(numbers, id) ? numbers : null;
  }

  /** Returns whether `encode` returns `id` for some list of one or more numbers. Never throws. */
  isValid(id: unknown): boolean {
    const numbers = this.read(id, readNumber);
    return this.encodesTo(numbers.length > 0 ? numbers : this.read(id, readBigInt), id);
  }

  private encodesTo(values: readonly (number | bigint)[], id: unknown): boolean {
    return values.length > 0 && this.firstAllowed(values) === id;
  }

  private firstAllowed(values: readonly (number | bigint)[]): string | undefined {
    if (values.length === 0) return '';
    const { codes } = this.alphabet;
    const size = codes.length;
    let offset = values.length;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      checkValue(value);
      offset += codes[typeof value === 'bigint' ? Number(value % BigInt(size)) : value % size] + i;
    }
    this.blocklist ??= new Blocklist(this.words);
    for (let attempt = 0; attempt < size; attempt++) {
      const id = encodeValues(values, this.wheelAt((offset + attempt) % size), this.minLength);
      if (!this.blocklist.blocks(id)) return id;
    }
    return undefined;
  }

  private read<Result>(id: unknown, reader: ValueReader<Result>): Result[] {
    if (typeof id !== 'string' || id === '' || id.length > MAX_LENGTH) return [];
    const { places } = this.alphabet;
    for (let i = 0; i < id.length; i++) {
      const code = id.charCodeAt(i);
      if (code > 127 || places[code] < 0) return [];
    }
    return decodeValues(id, this.wheelAt(places[id.charCodeAt(0)]), reader);
  }

  private wheelAt(offset: number): Wheel {
    const { codes } = this.alphabet;
    this.wheels[offset] ??= new Wheel(codes.slice(offset).concat(codes.slice(0, offset)).reverse());
    return this.wheels[offset];
  }
}

/** The same as `new Sqids(options)`. */
export function sqidsFactory(options?: SqidsOptions): Sqids {
  return new Sqids(options);
}
