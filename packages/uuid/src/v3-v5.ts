import {
  checkWellFormed,
  createHasher,
  fromByteArray,
  isBytes,
  readWord,
  refuse,
} from '@ids/core/format';
import { _MD5, _SHA1 } from '@noble/hashes/legacy.js';
import { checkTarget, writeStamped } from './bytes.js';
import { bytesOf } from './codec.js';

type Input = string | ArrayLike<number>;

/** The namespaces of RFC 9562, section 6.6. */
export const namespaces: Readonly<Record<'DNS' | 'URL' | 'OID' | 'X500', string>> =
  /* @__PURE__ */ Object.freeze({
    DNS: '6ba7b810-9dad-11d1-80b4-00c04fd430c8',
    URL: '6ba7b811-9dad-11d1-80b4-00c04fd430c8',
    OID: '6ba7b812-9dad-11d1-80b4-00c04fd430c8',
    X500: '6ba7b814-9dad-11d1-80b4-00c04fd430c8',
  });

/** The same name in the same namespace gives the same UUID. A namespace is any 128 bits. */
export interface NameBased {
  (name: Input, namespace: Input, buffer?: undefined | null, offset?: number): string;
  <Buffer extends ArrayLike<number> = Uint8Array>(
    name: Input,
    namespace: Input,
    buffer: Buffer,
    offset?: number,
  ): Buffer;
  DNS: string;
  URL: string;
}

let lastText: string | undefined;
let lastBytes: Uint8Array;

/** A program has few namespaces, so the last one that came as text is not read again. */
function namespaceBytes(namespace: Input): Uint8Array {
  if (typeof namespace !== 'string') return bytesOf(namespace);
  if (namespace !== lastText) {
    lastBytes = bytesOf(namespace);
    lastText = namespace;
  }
  return lastBytes;
}

function nameBased(version: number, State: typeof _MD5 | typeof _SHA1): NameBased {
  let hash: ReturnType<typeof createHasher> | undefined;
  function generate(
    name: Input,
    namespace: Input,
    buffer?: Uint8Array,
    offset?: number,
  ): string | Uint8Array {
    const at = checkTarget(buffer, offset);
    const input = typeof name === 'string' ? checkWellFormed(name, 'name') : fromByteArray(name);
    if (typeof input !== 'string' && !isBytes(input))
      refuse('INVALID_OPTION', 'name', 'a string or a Uint8Array', name);
    if (namespace === undefined) refuse('INVALID_OPTION', 'namespace', 'a UUID', namespace);
    hash ??= createHasher(() => new State());
    const sum = hash(namespaceBytes(namespace), input);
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
  return Object.assign(generate, { DNS: namespaces.DNS, URL: namespaces.URL }) as NameBased;
}

/**
 * A UUID from a name, by MD5. Prefer `v5`.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_ID` (the namespace), `INSUFFICIENT_BYTES`.
 */
export const v3: NameBased = /* @__PURE__ */ nameBased(3, _MD5);

/**
 * A UUID from a name, by SHA-1.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_ID` (the namespace), `INSUFFICIENT_BYTES`.
 * @example v5('www.example.com', v5.DNS) // '2ed6657d-e927-568b-95e1-2665a8aea6a2'
 */
export const v5: NameBased = /* @__PURE__ */ nameBased(5, _SHA1);
