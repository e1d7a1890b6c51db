import {
  checkWellFormed,
  fromByteArray,
  isBytes,
  readWord,
  refuse,
  toUtf8,
} from '@ids/core/format';
import { md5, sha1 } from '@noble/hashes/legacy.js';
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

function nameBased(version: number, hash: (bytes: Uint8Array) => Uint8Array): NameBased {
  function generate(
    name: Input,
    namespace: Input,
    buffer?: Uint8Array,
    offset?: number,
  ): string | Uint8Array {
    const at = checkTarget(buffer, offset);
    const bytes =
      typeof name === 'string' ? toUtf8(checkWellFormed(name, 'name')) : fromByteArray(name);
    if (!isBytes(bytes)) refuse('INVALID_OPTION', 'name', 'a string or a Uint8Array', name);
    if (namespace === undefined) refuse('INVALID_OPTION', 'namespace', 'a UUID', namespace);
    const input = new Uint8Array(16 + bytes.length);
    input.set(bytesOf(namespace));
    input.set(bytes, 16);
    const sum = hash(input);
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
export const v3: NameBased = /* @__PURE__ */ nameBased(3, md5);

/**
 * A UUID from a name, by SHA-1.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_ID` (the namespace), `INSUFFICIENT_BYTES`.
 * @example v5('www.example.com', v5.DNS) // '2ed6657d-e927-568b-95e1-2665a8aea6a2'
 */
export const v5: NameBased = /* @__PURE__ */ nameBased(5, sha1);
