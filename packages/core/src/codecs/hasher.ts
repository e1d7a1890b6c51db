import { writeUtf8 } from './utf8.js';

/** The part of a `@noble/hashes` hash object that we use. */
export interface HashState {
  readonly outputLen: number;
  update(bytes: Uint8Array): unknown;
  digestInto(out: Uint8Array): unknown;
  _cloneInto(to: never): unknown;
}

/** Text, which is hashed as UTF-8, or bytes. */
type Part = string | ArrayLike<number>;

const SCRATCH_SIZE = 512;

function append(part: Part, bytes: Uint8Array, from: number): number {
  if (typeof part === 'string') return writeUtf8(part, bytes, from);
  for (let i = 0; i < part.length; i++) bytes[from + i] = part[i];
  return from + part.length;
}

/**
 * Returns a function that hashes the concatenation of two parts. It reuses its state and its
 * digest, because allocating them takes several times as long as hashing a block, so read the
 * digest before the next call. The last input stays in memory, so do not use it for secrets.
 */
export function createHasher(create: () => HashState): (first: Part, second: Part) => Uint8Array {
  const fresh = create();
  const state = create();
  const scratch = new Uint8Array(SCRATCH_SIZE);
  /**
   * Cached views of the start of `scratch`, by length. Creating a view adds a tenth to the time of
   * a hash.
   */
  const views: Uint8Array[] = [];
  const digest = new Uint8Array(state.outputLen);
  return (first, second) => {
    const most = 3 * (first.length + second.length);
    const bytes = most > SCRATCH_SIZE ? new Uint8Array(most) : scratch;
    fresh._cloneInto(state as never);
    const length = append(second, bytes, append(first, bytes, 0));
    const starts = most > SCRATCH_SIZE ? [] : views;
    starts[length] ??= bytes.subarray(0, length);
    state.update(starts[length]);
    state.digestInto(digest);
    return digest;
  };
}
