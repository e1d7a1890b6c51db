export interface StartupSnapshot {
  isBuildingSnapshot(): boolean;
  addSerializeCallback(callback: () => void): void;
  addDeserializeCallback(callback: () => void): void;
}

export interface WebCrypto {
  getRandomValues(bytes: Uint8Array): unknown;
}

/** Each of these globals may be missing or may throw, so use them only inside a `try`. */
interface Host {
  crypto: WebCrypto;
  Crypto: unknown;
  process: { getBuiltinModule(name: 'v8'): { startupSnapshot: StartupSnapshot } };
  Buffer: {
    from(
      bytes: ArrayBufferLike | number[],
    ): Record<'base64urlSlice' | 'latin1Slice', (start: number, end: number) => string>;
  };
  TextDecoder: new () => { decode(bytes: Uint8Array): string };
}

export const host = globalThis as unknown as Host;
