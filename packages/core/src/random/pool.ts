import { type Bytes, checkFunction, checkInteger, checkSize } from '../arguments/checks.js';
import { checkRandomBytes, type RandomSource } from '../arguments/sources.js';
import { consultHost, fillSecurely, generation } from '../host/crypto.js';
import { joinRealm, realm } from '../host/realm.js';
import { acrossSnapshot } from '../host/snapshot.js';

/** The size of the first fill. Our own generators never take more than this at once. */
export const MAX_TAKE = 1024;

/** The most that Web Crypto fills in one call. */
const POOL_SIZE = 65_536;

/**
 * The random bytes of this copy of the core. Read only the range that `take` has just reserved, and
 * never write.
 */
export const pool: Uint8Array = /* @__PURE__ */ new Uint8Array(POOL_SIZE);

let next = 0;
let end = 0;
let filledIn = -1;

function refill(count: number): void {
  checkInteger(count, 'count', 0, POOL_SIZE, 'INVALID_SIZE');
  consultHost();
  if (filledIn !== realm.generation) {
    acrossSnapshot(reseed);
    end = 0;
  }
  // Each fill is larger than the last, so a process that needs one ID does not pay for thousands.
  const size = Math.min(Math.max(end * 4, count, MAX_TAKE), POOL_SIZE);
  // Marks the pool as empty first, in case the fill throws halfway.
  next = end;
  (realm.fill ?? fillSecurely)(pool.subarray(0, size));
  next = 0;
  end = size;
  filledIn = realm.generation;
}

/**
 * Reserves `count` secure bytes in `pool`, and returns the offset of the first.
 *
 * @throws {IdError} `INVALID_SIZE` unless `count` is an integer from 0 to 65,536, the pool's size.
 */
export function take(count: number): number {
  // An invalid count goes to `refill`, which throws. For a constant, the compiler removes that test.
  if (filledIn !== generation() || count !== count >>> 0 || next + count > end) refill(count);
  next += count;
  return next - count;
}

/**
 * Like `take`, but returns a view of the bytes. Read it before the next call, which may refill the
 * pool.
 */
export function takeView(count: number): Uint8Array {
  const start = take(count);
  return pool.subarray(start, start + count);
}

/**
 * Discards all cached random bytes, random text and per-process values, in every package and every
 * copy of the core. Call it as soon as a VM is cloned, because the library cannot detect that.
 */
export function reseed(): void {
  joinRealm().generation++;
  realm.reseeds++;
  pool.fill(0);
}

/**
 * Uses `random` in place of `crypto.getRandomValues`, and reseeds. Pass `undefined` to restore the
 * default.
 *
 * @throws {IdError} `INVALID_OPTION` if `random` is neither a function nor `undefined`.
 */
export function setRandomSource(random: RandomSource | undefined): void {
  if (random !== undefined) checkFunction(random, 'random');
  joinRealm().fill =
    random &&
    ((bytes) =>
      bytes.set(checkRandomBytes(random(bytes.length), bytes.length).subarray(0, bytes.length)));
  reseed();
}

/**
 * Returns secure random bytes in a new array.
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
