// The code shared by the versions that are derived from a name.
import {
  checkWellFormed,
  createHasher,
  fromByteArray,
  isBytes,
  readWord,
  throwInvalid,
} from '@ids/core/format';
import { checkTarget, writeStamped } from './bytes.js';
import { bytesOf } from './codec.js';

export type Input = string | ArrayLike<number>;

/** The namespaces of RFC 9562, section 6.6. */
export const namespaces: Readonly<Record<'DNS' | 'URL' | 'OID' | 'X500', string>> =
  /* @__PURE__ */ Object.freeze({
    DNS: '6ba7b810-9dad-11d1-80b4-00c04fd430c8',
    URL: '6ba7b811-9dad-11d1-80b4-00c04fd430c8',
    OID: '6ba7b812-9dad-11d1-80b4-00c04fd430c8',
    X500: '6ba7b814-9dad-11d1-80b4-00c04fd430c8',
  });

/** The type of `v3`, `v5` and `v8From`. The same name and namespace always return the same UUID. */
export interface NameBasedGenerator {
  (name: Input, namespace: Input, buffer?: undefined | null, offset?: number): string;
  <Buffer extends ArrayLike<number> = Uint8Array>(
    name: Input,
    namespace: Input,
    buffer: Buffer,
    offset?: number,
  ): Buffer;
  // No call reaches this signature. A mock's type is inferred from the last one, and may return either.
  // biome-ignore lint/suspicious/noExplicitAny: only `any` is both a string and a buffer
  (name: Input, namespace: Input, buffer: ArrayLike<number>, offset?: number): any;
  DNS: string;
  URL: string;
}

let lastText: string | undefined;
let lastBytes: Uint8Array;

/** Returns a namespace's bytes. A program has few namespaces, so the last string is cached. */
function namespaceBytes(namespace: Input): Uint8Array {
  if (typeof namespace !== 'string') return bytesOf(namespace);
  if (namespace !== lastText) {
    lastBytes = bytesOf(namespace);
    lastText = namespace;
  }
  return lastBytes;
}

/** Hashes a name in a namespace. The digest is reused: read it at once. */
export type NameHash = (name: Input, namespace: Input) => Uint8Array;

export function nameHash(create: Parameters<typeof createHasher>[0]): NameHash {
  let hash: ReturnType<typeof createHasher> | undefined;
  return (name, namespace) => {
    const input = typeof name === 'string' ? checkWellFormed(name, 'name') : fromByteArray(name);
    if (typeof input !== 'string' && !isBytes(input))
      throwInvalid('INVALID_OPTION', 'name', 'a string or a Uint8Array', name);
    if (namespace === undefined) throwInvalid('INVALID_OPTION', 'namespace', 'a UUID', namespace);
    hash ??= createHasher(create);
    return hash(namespaceBytes(namespace), input);
  };
}

export function nameBased(version: number, hash: NameHash): NameBasedGenerator {
  function generate(
    name: Input,
    namespace: Input,
    buffer?: Uint8Array,
    offset?: number,
  ): string | Uint8Array {
    const at = checkTarget(buffer, offset);
    const sum = hash(name, namespace);
    return writeStamped(
      buffer,
      at,
      version,
      readWord(sum, 0),
      readWord(sum, 4),
      readWord(sum, 8),
      readWord(sum, 12),
    );
  }
  return Object.assign(generate, {
    DNS: namespaces.DNS,
    URL: namespaces.URL,
  }) as NameBasedGenerator;
}
