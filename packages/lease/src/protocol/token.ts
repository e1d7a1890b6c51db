// What tells two holders apart. It does not come from the pool: tests seed that, and clones share it.
import { randomString } from '@ids/core/format';

interface Host {
  crypto: { getRandomValues(words: Uint32Array): Uint32Array };
  performance: { now(): number; timeOrigin: number };
}

const host = globalThis as unknown as Host;

/** What `read` gives, in base 36. Only where the host lacks it does the pool stand in. */
function toBase36(read: () => Iterable<number>, size: number): string {
  try {
    return Array.from(read(), (number) => Math.floor(number % 2 ** 32).toString(36)).join('');
  } catch {
    return randomString(size);
  }
}

/** Marks a claim. The process's start sets it apart even where Web Crypto is missing or a stub. */
export function createToken(): string {
  return (
    toBase36(() => host.crypto.getRandomValues(new Uint32Array(3)), 16) +
    toBase36(() => [host.performance.timeOrigin * 1000], 5)
  );
}

/** Marks a renewal. It differs between clones, which may share even the platform's generator. */
export function createTag(): string {
  return (
    toBase36(() => host.crypto.getRandomValues(new Uint32Array(1)), 6) +
    toBase36(() => [host.performance.now() * 1e6], 6)
  );
}
