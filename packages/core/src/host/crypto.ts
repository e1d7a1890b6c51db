import { IdError } from '../arguments/errors.js';
import { host } from './globals.js';
import { joinRealm, realm } from './realm.js';

/**
 * Matches the source text of the platform's own `getRandomValues`: an engine's, or Node's. If a
 * built-in is not recognised, it is treated as a wrapper: slower, but still correct.
 */
const BUILT_IN = /Values\(\) {\s+\[native|INVALID_THIS/;

/**
 * Looks `crypto.getRandomValues` up again. If it was replaced, the generation goes up, so the pool
 * is refilled from the new function before the next ID.
 *
 * @param empty - An empty array to call a wrapper of `getRandomValues` with. The wrapper then sees
 *   a call even for an ID whose bytes are already in the pool.
 */
export function consultHost(empty?: Uint8Array): void {
  joinRealm();
  try {
    const crypto = Object(host.crypto);
    const found = crypto.getRandomValues;
    realm.crypto = crypto;
    if (found !== realm.seen) {
      realm.seen = found;
      if (!realm.fill) realm.generation++;
      // If the runtime has no `getRandomValues` itself, this one is a polyfill and not a wrapper.
      const isPolyfill =
        !host.Crypto && (Object.getPrototypeOf(crypto)?.getRandomValues ?? found) === found;
      realm.unwatched = (isPolyfill || BUILT_IN.test(found)) && found;
      // The refill that follows calls the new function, so no empty call is needed.
      if (!realm.fill) return;
    }
    if (empty && found !== realm.unwatched) crypto.getRandomValues(empty);
  } catch {
    // Web Crypto is missing or throws. `fillSecurely` reports that when bytes are needed.
  }
}

/**
 * Returns a number that changes at each `reseed`, and when `crypto.getRandomValues` is replaced.
 * Code that caches a random value must discard it when the number changes.
 *
 * Call this for each ID. It also calls any wrapper of `getRandomValues`, which is how Next.js
 * learns that a route must not be cached.
 */
export function generation(): number {
  // Uses the cached `crypto` object, since reading `globalThis.crypto` takes 40 ns on Node.
  if (realm.crypto.getRandomValues !== realm.unwatched) consultHost(new Uint8Array());
  return realm.generation;
}

/** Returns whether the bytes come from the platform, and not from a custom source or a wrapper. */
export function isPlatformSource(): boolean {
  return !realm.fill && realm.crypto.getRandomValues === realm.unwatched;
}

/**
 * Fills 16 to 65,536 bytes from Web Crypto.
 *
 * @throws {IdError} `NO_SECURE_RANDOM` if it is missing, throws, or writes nothing.
 */
export function fillSecurely(bytes: Uint8Array): void {
  let cause: unknown;
  try {
    // Zeroed first: a stub that writes nothing would leave the old bytes, and IDs would repeat.
    host.crypto.getRandomValues(bytes.fill(0));
    if (bytes.subarray(-16).some(Boolean)) return;
  } catch (error) {
    cause = error;
  }
  throw new IdError(
    'NO_SECURE_RANDOM',
    'crypto.getRandomValues failed: polyfill it or use setRandomSource',
    { cause },
  );
}
