// The names of the `uuid` package and of `@types/uuid`, so that their users change only an import.
import type { Bytes } from '@ids/core/format';

export type UUIDTypes<Buffer extends Uint8Array = Uint8Array> = string | Buffer;
export type NonSharedArrayBuffer = Bytes;

export interface Version4Options {
  /** 16 bytes to use in place of secure ones. They are not changed. */
  random?: Uint8Array;
  /** Gives 16 such bytes. */
  rng?: () => Uint8Array;
}

export interface Version1Options extends Version4Options {
  /** Six bytes. */
  node?: Uint8Array;
  /** 0 to 16,383. A negative one counts down from 16,384. */
  clockseq?: number;
  /** Unix milliseconds. */
  msecs?: number;
  /** Steps of 100 ns within the millisecond: 0 to 9,999. */
  nsecs?: number;
}

export type Version6Options = Version1Options;

export interface Version7Options extends Version4Options {
  /** Unix milliseconds. */
  msecs?: number;
  /** The 32-bit counter. */
  seq?: number;
}

/** The options as `@types/uuid` has them: any list for bytes, and a `Date` for `msecs`. */
type Loose<Options> = {
  [Key in keyof Options]?:
    | undefined
    | (Key extends 'random' | 'node'
        ? ArrayLike<number>
        : Key extends 'rng'
          ? () => ArrayLike<number>
          : Key extends 'msecs'
            ? number | Date
            : Options[Key]);
};

export type V1Options = Loose<Version1Options>;
export type V4Options = Loose<Version4Options>;
export type V6Options = Loose<Version6Options>;
export type V7Options = Loose<Version7Options>;

/** A UUID as text; or, given a buffer, its 16 bytes written there. */
export interface Generate<Options> {
  (options?: Loose<Options> | null, buffer?: undefined | null, offset?: number): string;
  <Buffer extends ArrayLike<number> = Uint8Array>(
    options: Loose<Options> | null | undefined,
    buffer: Buffer,
    offset?: number,
  ): Buffer;
  // No call reaches this. Inference, as for a mock, takes the last signature, which gives a string
  // in `@types/uuid` and a buffer in `uuid`'s own types.
  // biome-ignore lint/suspicious/noExplicitAny: only `any` is both
  (options?: Loose<Options> | null): any;
}
