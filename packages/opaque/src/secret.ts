import { IdError, isBytes, throwRedacted, toUtf8 } from '@ids/core/format';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { expandKey, type WrapKey } from './key-wrap.js';
import { looksRandom } from './randomness.js';

/** 32 or more characters, or 16 or more bytes. */
export type Secret = string | Uint8Array;

const MIN_CHARACTERS = 32;
const MIN_BYTES = 16;

/** Checks the secret, and derives a separate AES key for this prefix. */
export function deriveKey(secret: unknown, prefix: string, name: string): WrapKey {
  // All lone surrogates encode as U+FFFD, so different secrets could produce the same key.
  const isText =
    typeof secret === 'string' &&
    secret.length >= MIN_CHARACTERS &&
    !/[\ud800-\udfff]/u.test(secret);
  if (!isText && !(isBytes(secret) && secret.length >= MIN_BYTES)) {
    throwRedacted(
      'INVALID_OPTION',
      name,
      `text of ${MIN_CHARACTERS} or more characters, or ${MIN_BYTES} or more bytes`,
      secret,
    );
  }
  const material = isText ? toUtf8(secret) : new Uint8Array(secret as Uint8Array);
  const key = hkdf(sha256, material, new Uint8Array(), toUtf8(`ids/opaque/1/${prefix}`), 32);
  const expanded = expandKey(key);
  material.fill(0);
  key.fill(0);
  return expanded;
}

/** Checks a secret that `deriveKey` has accepted. */
export function checkRandomness(secret: Secret): void {
  if (looksRandom(secret)) return;
  const hasSpace = typeof secret === 'string' && secret !== secret.trim();
  const cause = hasSpace
    ? 'it starts or ends with white space, such as a newline'
    : "it may be a placeholder, a path or a vault's reference that was not resolved";
  throw new IdError(
    'INVALID_OPTION',
    `secret must look randomly generated, and does not: ${cause}. Make one with \`ids token\` or \`openssl rand -hex 32\`. If your IDs were made with this secret, keep it exactly as it is, and set allowWeakSecret: true`,
  );
}
