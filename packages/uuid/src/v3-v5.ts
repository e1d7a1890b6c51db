import { _MD5, _SHA1 } from '@noble/hashes/legacy.js';
import { type NameBasedGenerator, nameBased, nameHash } from './names.js';

/**
 * Derives a UUID from a name, using MD5. Prefer `v5`.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_ID` (the namespace), `INSUFFICIENT_BYTES`.
 */
export const v3: NameBasedGenerator = /* @__PURE__ */ nameBased(
  3,
  /* @__PURE__ */ nameHash(() => new _MD5()),
);

/**
 * Derives a UUID from a name, using SHA-1.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_ID` (the namespace), `INSUFFICIENT_BYTES`.
 * @example v5('www.example.com', v5.DNS) // '2ed6657d-e927-568b-95e1-2665a8aea6a2'
 */
export const v5: NameBasedGenerator = /* @__PURE__ */ nameBased(
  5,
  /* @__PURE__ */ nameHash(() => new _SHA1()),
);
