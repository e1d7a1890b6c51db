import { IdError } from '../arguments/errors.js';
import { host } from './globals.js';
import { joinRealm, realm } from './realm.js';

/**
 * The source text of a host's own function: an engine's, or Node's. To miss one costs an
 * empty call for each ID, and nothing else.
 */
const BUILT_IN = /Values\(\) {\s+\[native|INVALID_THIS/;

/**
 * Looks Web Crypto up. If its function has changed, a new generation begins, whose first draw the
 * host will see. Otherwise a wrapper is called with `nothing`, in place of a draw that the pool serves.
 */
export function consultHost(nothing?: Uint8Array): void {
  joinRealm();
  try {
    const crypto = Object(host.crypto);
    const found = crypto.getRandomValues;
    realm.crypto = crypto;
    if (found !== realm.seen) {
      realm.seen = found;
      if (!realm.fill) realm.generation++;
      // A polyfill stands where the host has no function of its own, and so wraps nothing.
      const isPolyfill =
        !host.Crypto && (Object.getPrototypeOf(crypto)?.getRandomValues ?? found) === found;
      realm.unwatched = (isPolyfill || BUILT_IN.test(found)) && found;
      if (!realm.fill) return;
    }
    if (nothing && found !== realm.unwatched) crypto.getRandomValues(nothing);
  } catch {
    // The fill that needs Web Crypto reports it.
  }
}

/**
 * Changes at each `reseed`, and when `crypto.getRandomValues` is replaced. Whatever keeps a random
 * value must drop it when this changes. Ask for each ID: a host that has wrapped the function, as
 * Next.js does to learn that a route is dynamic, then sees a call.
 */
export function generation(): number {
  // The cached object is compared: a look-up through `globalThis` takes 40 ns on Node.
  if (realm.crypto.getRandomValues !== realm.unwatched) consultHost(new Uint8Array());
  return realm.generation;
}

/**
 * Fills 16 to 65,536 bytes from Web Crypto.
 *
 * @throws {IdError} `NO_SECURE_RANDOM` if it is missing, throws, or writes nothing.
 */
export function fillSecurely(bytes: Uint8Array): void {
  let cause: unknown;
  try {
    // A stub that writes nothing would leave the last fill here, and every ID would repeat.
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
