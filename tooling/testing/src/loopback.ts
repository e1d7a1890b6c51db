import { mkdtempSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** A new, empty folder outside the checkout. */
export function scratchFolder(name: string): string {
  return mkdtempSync(join(tmpdir(), `ids-${name}-`));
}

/** A loopback port that nothing listens on. */
export function freePort(): Promise<number> {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address() as AddressInfo;
      server.close(() => resolve(port));
    });
  });
}

/**
 * Polls until `check` returns something truthy, and returns that. A check that throws is tried
 * again.
 */
export async function until<Result>(
  what: string,
  check: () => Result | Promise<Result>,
): Promise<Result> {
  let cause: unknown;
  for (const end = Date.now() + 60_000; Date.now() < end; await sleep(50)) {
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`gave up waiting for ${what}`, { cause });
}
