// The type names of the `uuid` package and of `@types/uuid`, so that their users change only an
// import.
import type { Bytes } from '@ids/core/format';

/** A UUID as text or as bytes. */
export type UUIDTypes<Buffer extends Uint8Array = Uint8Array> = string | Buffer;
/** `uuid`'s name for a `Uint8Array` on a plain `ArrayBuffer`. */
export type NonSharedArrayBuffer = Bytes;

/** Your own random bytes for a UUID. */
export interface Version4Options {
  /** 16 bytes to use in place of secure ones. They are not changed. */
  random?: Uint8Array;
  /** Returns 16 bytes to use in place of secure ones. */
  rng?: () => Uint8Array;
}

/** Fields of a version 1 UUID to set yourself. */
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

/** Fields of a version 6 UUID to set yourself. */
export type Version6Options = Version1Options;

/** Fields of a version 7 UUID to set yourself. */
export interface Version7Options extends Version4Options {
  /** Unix milliseconds. */
  msecs?: number;
  /** The 32-bit counter. */
  seq?: number;
}

/**
 * The options as `@types/uuid` declares them: any array-like for bytes, and a `Date` for `msecs`.
 */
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

/** The options of `v1`, as `@types/uuid` has them. */
export type V1Options = Loose<Version1Options>;
/** The options of `v4`, as `@types/uuid` has them. */
export type V4Options = Loose<Version4Options>;
/** The options of `v6`, as `@types/uuid` has them. */
export type V6Options = Loose<Version6Options>;
/** The options of `v7`, as `@types/uuid` has them. */
export type V7Options = Loose<Version7Options>;

/** The type of `v1`, `v4`, `v6` and `v7`. It returns a UUID, or writes its 16 bytes into a buffer. */
export interface UUIDGenerator<Options> {
  (options?: Loose<Options> | null, buffer?: undefined | null, offset?: number): string;
  <Buffer extends ArrayLike<number> = Uint8Array>(
    options: Loose<Options> | null | undefined,
    buffer: Buffer,
    offset?: number,
  ): Buffer;
  // No call reaches this signature. A mock's type is inferred from the last one, which returns a
  // string in `@types/uuid` and a buffer in `uuid`'s own types.
  // biome-ignore lint/suspicious/noExplicitAny: only `any` is both
  (options?: Loose<Options> | null): any;
}
