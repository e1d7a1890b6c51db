// Random values that distinguish holders. They do not come from the core's random pool, because
// tests seed that pool and clones of a process share it.
import { randomString } from '@ids/core/format';

interface Host {
  crypto: { getRandomValues(words: Uint32Array): Uint32Array };
  performance: { now(): number; timeOrigin: number };
}

const host = globalThis as unknown as Host;

/**
 * Encodes the numbers from `read` in base 36. It falls back to the pool only if `read` throws
 * because the host lacks an API.
 */
function toBase36(read: () => Iterable<number>, size: number): string {
  try {
    return Array.from(read(), (number) => Math.floor(number % 2 ** 32).toString(36)).join('');
  } catch {
    return randomString(size);
  }
}

/**
 * Returns a claim's token. It includes the process's start time, so it is distinct even if Web
 * Crypto is missing or a stub.
 */
export function createToken(): string {
  return (
    toBase36(() => host.crypto.getRandomValues(new Uint32Array(3)), 16) +
    toBase36(() => [host.performance.timeOrigin * 1000], 5)
  );
}

/**
 * Returns a renewal's tag. It includes a precise time, because clones may share even the platform's
 * random generator.
 */
export function createTag(): string {
  return (
    toBase36(() => host.crypto.getRandomValues(new Uint32Array(1)), 6) +
    toBase36(() => [host.performance.now() * 1e6], 6)
  );
}
