export interface StartupSnapshot {
  addSerializeCallback(callback: () => void): void;
  addDeserializeCallback(callback: () => void): void;
}

export interface WebCrypto {
  getRandomValues(bytes: Uint8Array): unknown;
}

type Slice = (start: number, end: number) => string;

/** `toString` and `write` call these methods of a `Buffer`, and take a fifth longer. */
export interface NodeBuffer extends Uint8Array {
  base64urlSlice: Slice;
  hexSlice: Slice;
  latin1Slice: Slice;
  latin1Write(text: string, at: number): number;
}

/** Each of these globals may be missing or may throw, so use them only inside a `try`. */
interface Host {
  crypto: WebCrypto;
  Crypto: unknown;
  WebAssembly: unknown;
  process: {
    execArgv: string[];
    getBuiltinModule(name: 'v8'): { startupSnapshot: StartupSnapshot };
  };
  Buffer: { from(bytes: ArrayBufferLike | number[]): NodeBuffer };
  TextDecoder: new () => { decode(bytes: Uint8Array): string };
}

/** The global object. */
export const host = globalThis as unknown as Host;
