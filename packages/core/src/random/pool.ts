import { type Bytes, checkFunction, checkInteger, checkSize } from '../arguments/checks.js';
import { checkRandomBytes, type RandomSource } from '../arguments/sources.js';
import { consultHost, fillSecurely, generation } from '../host/crypto.js';
import { joinRealm, realm } from '../host/realm.js';
import { acrossSnapshot } from '../host/snapshot.js';

/** The size of the first fill. Our own generators never take more than this at once. */
export const MAX_TAKE = 1024;

/** The most that Web Crypto fills in one call. */
const POOL_SIZE = 65_536;

/** This copy's random bytes. Read only the range that `take` has just given, and never write. */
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
  // Fills grow, so that a process that wants one ID does not pay for thousands.
  const size = Math.min(Math.max(end * 4, count, MAX_TAKE), POOL_SIZE);
  // A fill that throws half-way must leave no byte of the pool on offer.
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

/** As `take`, but gives the bytes themselves: a view of the pool, to be read at once. */
export function takeView(count: number): Uint8Array {
  const start = take(count);
  return pool.subarray(start, start + count);
}

/** As `takeView`, but gives a copy, and leaves zeros in the pool. */
export function takeSecret(count: number): Bytes {
  const view = takeView(count);
  const bytes = view.slice();
  view.fill(0);
  return bytes;
}

/**
 * Drops every pooled byte, ready-made string and per-process value, in every package and every copy
 * of the core. Call it first thing after a VM is cloned: nothing here can tell that it was.
 */
export function reseed(): void {
  joinRealm().generation++;
  realm.reseeds++;
  pool.fill(0);
}

/**
 * Replaces the platform's source of secure bytes, or restores it given `undefined`; then reseeds.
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
