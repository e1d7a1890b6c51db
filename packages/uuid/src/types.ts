// The `uuid` package's names, so that its users change only an import.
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
  /** 0 to 16,383. */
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
