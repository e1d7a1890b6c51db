// `@ids/core/format`: the building blocks of the format packages. It is internal: only `@ids`
// packages may import it, and each major version changes it freely. This entry contains the pool.
export {
  type Alphabet,
  type AlphabetCheck,
  checkAlphabet,
  isTextOf,
  toAlphabet,
} from './alphabets/check.js';
export { toOutputAlphabet } from './alphabets/mistakes.js';
export { type AlphabetName, alphabets, CROCKFORD, URL_SAFE } from './alphabets/named.js';
export {
  checkUnused,
  isOptions,
  looksLikeTime,
  numberUnlessIndex,
  unlessIndex,
} from './arguments/callbacks.js';
export {
  type Bytes,
  checkBoolean,
  checkFunction,
  checkIdBytes,
  checkInteger,
  checkLength,
  checkSize,
  checkString,
  isBytes,
  MAX_SIZE,
} from './arguments/checks.js';
export { IdError, type IdErrorCode, throwInvalid, throwInvalidName } from './arguments/errors.js';
export {
  type Accepted,
  jsonSchemaOf,
  type StandardJsonProps,
} from './arguments/json-schema.js';
export { fromByteArray, fromDigits } from './arguments/lenient.js';
export { detachMethods } from './arguments/methods.js';
export { checkLooseOptions, checkObject, checkOptions } from './arguments/options.js';
export { throwRedacted } from './arguments/secrets.js';
export {
  checkRandomBytes,
  checkSources,
  type RandomSource,
  type Sources,
  systemClock,
} from './arguments/sources.js';
export { checkTime, MAX_DATE, MAX_TIME_48, type Time, toMilliseconds } from './arguments/time.js';
export { readNumber, writeNumber } from './codecs/base-n.js';
export {
  CROCKFORD_CODES,
  decodeBase32,
  decodeBase32Time,
  encodeBase32,
  formatBase32,
  isBase32,
} from './codecs/base32.js';
export { decodeBits, encodeBits } from './codecs/bits.js';
export {
  type Formatter,
  fromCodes,
  fromSymbols,
  startingWith,
  toCodes,
} from './codecs/char-codes.js';
export { createHasher } from './codecs/hasher.js';
export { HEX_CODES, highDigit, lowDigit, readHex24 } from './codecs/hex.js';
export { readUint48, readWord, writeDigits } from './codecs/integers.js';
export { rangePattern } from './codecs/symbol-tables.js';
export { checkWellFormed, toUtf8 } from './codecs/utf8.js';
export { decodeUuid, encodeUuid, formatUuid, isUuid } from './codecs/uuid.js';
export { generation, isPlatformSource } from './host/crypto.js';
export { host } from './host/globals.js';
export { forgetStates, lazyState, reseedCount } from './host/realm.js';
export { createSequence } from './order/sequence.js';
export { createSortable, type SortableFormat, sortableSequence } from './order/sortable.js';
export { createUuidV7, nextUuidV7, uuidV7At, uuidV7Bytes } from './order/uuid-v7.js';
export { randomString, randomTextOf } from './random/alphabet-text.js';
export {
  pool,
  randomBytes,
  reseed,
  setRandomSource,
  take,
  takeView,
} from './random/pool.js';
export { CHUNK_LENGTH } from './random/ready-text.js';
export { checkRejectedRun, Sampler, sampleText } from './random/sampler.js';
export { secretText } from './random/secret-text.js';
export { urlText } from './random/url-text.js';
