import { vi } from 'vitest';

export const REALM = Symbol.for('@ids/realm');

/** Another copy of the core, which shares the realm with those loaded before. */
export function anotherCopy() {
  vi.resetModules();
  return import('../src/format.js');
}

/** The core as a new process loads it. */
export function firstCopy() {
  delete globalThis[REALM];
  return anotherCopy();
}

/** A `getRandomValues` that notes the size of each call, and whose source text is `text`. */
export function recorder(text = 'function wrapper() {}', byte = 1) {
  const sizes: number[] = [];
  const getRandomValues = (bytes: Uint8Array) => {
    sizes.push(bytes.length);
    return bytes.fill(byte);
  };
  return { sizes, getRandomValues: Object.assign(getRandomValues, { toString: () => text }) };
}

export const NATIVE = 'function getRandomValues() { [native code] }';
