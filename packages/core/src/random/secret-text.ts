// Secrets never use the pool. Whoever reads the process's memory, or runs a clone of it, could find
// the last and the next secret there.
import type { Alphabet } from '../alphabets/check.js';
import { fillSecurely, generation } from '../host/crypto.js';
import { joinRealm } from '../host/realm.js';
import { MAX_TAKE } from './pool.js';
import { Sampler } from './sampler.js';

/** Bytes are requested in multiples of this. The spare ones replace those that are rejected. */
const STEP = 32;

/** All zeros between calls. Passing a new array to the platform would double the time of a call. */
const scratch = /* @__PURE__ */ new Uint8Array(MAX_TAKE + STEP);
const views: Uint8Array[] = [];

/**
 * Returns `size` uniformly distributed symbols. It asks the random source for their bytes, and wipes
 * them. The string shares memory with no other. The caller must check `size`.
 */
export function secretText(alphabet: Alphabet, size: number): string {
  const { fill = fillSecurely } = joinRealm();
  // A wrapper of `getRandomValues` must see a call, also if another source provides the bytes.
  if (fill !== fillSecurely) generation();
  const sampler = new Sampler(alphabet, size);
  while (sampler.wanted > 0) {
    const steps = Math.ceil(sampler.wanted / STEP + 0.5);
    views[steps] ??= scratch.subarray(0, steps * STEP);
    const bytes = views[steps];
    try {
      fill(bytes);
      for (let at = 0; sampler.wanted > 0 && at + sampler.wanted <= bytes.length; )
        at += sampler.feed(bytes, at);
    } finally {
      bytes.fill(0);
    }
  }
  return sampler.text;
}
