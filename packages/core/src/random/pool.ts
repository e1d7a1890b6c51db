import { type Bytes, checkFunction, checkSize } from '../arguments/checks.js';
import { checkRandomBytes, type RandomSource } from '../arguments/sources.js';
import { acrossSnapshot, fillSecurely } from '../host/globals.js';

/** The most that one `take` gives, and the size of the first fill. */
export const MAX_TAKE = 1024;

/** The most that Web Crypto fills in one call. */
const POOL_SIZE = 65_536;

/** The shared random bytes. Read only the range that `take` has just given, and never write. */
export const pool: Uint8Array = /* @__PURE__ */ new Uint8Array(POOL_SIZE);

let next = 0;
let end = 0;
let reseeds = 0;
let fill: (bytes: Uint8Array) => void = fillSecurely;

function refill(): void {
  if (end === 0) acrossSnapshot(reseed);
  // Fills grow, so that a process that wants one ID does not pay for thousands.
  const size = Math.min(end * 4 || MAX_TAKE, POOL_SIZE);
  // A fill that throws half-way must leave no byte of the pool on offer.
  next = end;
  fill(pool.subarray(0, size));
  next = 0;
  end = size;
}

/** Claims `count` bytes of `pool`, at most `MAX_TAKE`, and gives the offset of the first. */
export function take(count: number): number {
  if (next + count > end) refill();
  next += count;
  return next - count;
}

/** As `take`, but gives the bytes themselves: a view of the pool, to be read at once. */
export function takeView(count: number): Uint8Array {
  const start = take(count);
  return pool.subarray(start, start + count);
}

/** Changes at each `reseed`. Whatever keeps a random value must drop it when this changes. */
export function generation(): number {
  return reseeds;
}

/**
 * Drops every pooled byte, ready-made string and per-process value, in every package that shares
 * this core. Call it first thing after a VM is cloned: nothing here can tell that it was.
 */
export function reseed(): void {
  next = 0;
  end = 0;
  reseeds++;
  pool.fill(0);
}

/**
 * Replaces the platform's source of secure bytes, or restores it given `undefined`; then reseeds.
 *
 * @throws {IdError} `INVALID_OPTION` if `random` is neither a function nor `undefined`.
 */
export function setRandomSource(random: RandomSource | undefined): void {
  if (random === undefined) {
    fill = fillSecurely;
  } else {
    checkFunction(random, 'random');
    fill = (bytes) => {
      const size = bytes.length;
      bytes.set(checkRandomBytes(random(size), size).subarray(0, size));
    };
  }
  reseed();
}

/**
 * Secure random bytes, in an array of their own.
 *
 * @throws {IdError} `INVALID_SIZE`, `NO_SECURE_RANDOM`.
 */
export function randomBytes(size: number): Bytes {
  const bytes = new Uint8Array(checkSize(size));
  for (let done = 0; done < size; done += MAX_TAKE) {
    bytes.set(takeView(Math.min(size - done, MAX_TAKE)), done);
  }
  return bytes;
}
