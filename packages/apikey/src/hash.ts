import { fromCodes, highDigit, lowDigit, toCodes } from '@ids/core/format';
import { sha256 } from '@noble/hashes/sha2.js';

type Hash = (key: string) => string;

interface Host {
  process: {
    getBuiltinModule(name: 'node:crypto'): { hash(name: 'sha256', text: string): string };
  };
}

function bundledHash(key: string): string {
  const bytes = new Uint8Array(toCodes(key));
  const codes: number[] = [];
  for (const byte of sha256(bytes)) codes.push(highDigit(byte), lowDigit(byte));
  bytes.fill(0);
  return fromCodes(codes);
}

/**
 * Returns the runtime's synchronous SHA-256 if it has one that works, and otherwise the bundled
 * one.
 */
function findHash(): Hash {
  try {
    const { hash } = (globalThis as unknown as Host).process.getBuiltinModule('node:crypto');
    if (hash('sha256', 'abc') === bundledHash('abc')) return (key) => hash('sha256', key);
  } catch {
    // This is a browser, or a runtime whose `process` is a stub.
  }
  return bundledHash;
}

let chosen: Hash | undefined;

/** Returns the SHA-256 of an ASCII key, in hex. */
export function hashOf(key: string): string {
  chosen ??= findHash();
  try {
    return chosen(key);
  } catch {
    return bundledHash(key);
  }
}

/**
 * Compares two hashes in hex. `own` is lower case, and `given` may be in either case. It does not
 * stop at the first difference.
 */
export function isSameHash(own: string, given: string): boolean {
  let difference = own.length ^ given.length;
  for (let i = 0; i < own.length; i++) {
    const code = given.charCodeAt(i);
    // Bit 6 marks a letter, and bit 5 makes it lower case.
    difference |= own.charCodeAt(i) ^ (code | ((code & 64) >> 1));
  }
  return difference === 0;
}
