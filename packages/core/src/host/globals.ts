import { IdError } from '../arguments/errors.js';

interface StartupSnapshot {
  isBuildingSnapshot(): boolean;
  addSerializeCallback(callback: () => void): void;
  addDeserializeCallback(callback: () => void): void;
}

/** Each of these may be missing, or present and throwing: touch them only inside a `try`. */
interface Host {
  crypto: { getRandomValues(bytes: Uint8Array): unknown };
  process: { getBuiltinModule(name: 'v8'): { startupSnapshot: StartupSnapshot } };
  Buffer: {
    from(bytes: ArrayBufferLike | number[]): { base64urlSlice(start: number, end: number): string };
  };
  TextDecoder: new () => { decode(bytes: Uint8Array): string };
}

export const host = globalThis as unknown as Host;

/**
 * Fills 16 to 65,536 bytes from Web Crypto, which is looked up now so that a late polyfill is seen.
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
    'crypto.getRandomValues is missing or broken: polyfill it or use setRandomSource',
    { cause },
  );
}

/** If Node is building a startup snapshot, has `callback` run on both sides of it. */
export function acrossSnapshot(callback: () => void): void {
  try {
    const snapshot = host.process.getBuiltinModule('v8').startupSnapshot;
    // Saving keeps secrets out of the blob; restoring covers what an exit handler drew after it.
    if (snapshot.isBuildingSnapshot()) {
      snapshot.addSerializeCallback(callback);
      snapshot.addDeserializeCallback(callback);
    }
  } catch {
    // Not Node.
  }
}
