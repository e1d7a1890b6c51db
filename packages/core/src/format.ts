// `@ids/core/format`: the parts that formats are made of. All of the core's state is in this entry.
export {
  type Alphabet,
  type AlphabetCheck,
  checkAlphabet,
  isTextOf,
  toAlphabet,
} from './alphabet.js';
export { type AlphabetName, alphabets, CROCKFORD, URL_SAFE } from './alphabets.js';
export { bigIntToBytes, bytesToBigInt, decodeBaseN, encodeBaseN } from './base-n.js';
export {
  CROCKFORD_CODES,
  decodeBase32,
  decodeBase32Time,
  encodeBase32,
  isBase32,
  spellBase32,
} from './base32.js';
export {
  type Bytes,
  checkBoolean,
  checkFunction,
  checkIdBytes,
  checkInteger,
  checkOptions,
  checkSize,
  checkString,
  isBytes,
  MAX_SIZE,
} from './checks.js';
export { shapePattern } from './digit-values.js';
export { readUint48, readWord, writeDigits } from './digits.js';
export { IdError, type IdErrorCode, refuse } from './errors.js';
export { highDigit, lowDigit, readHex24 } from './hex.js';
export {
  generation,
  pool,
  randomBytes,
  reseed,
  setRandomSource,
  take,
  takeView,
} from './pool.js';
export { type RandomText, randomString, randomTextOf } from './random-text.js';
export { checkRejectedRun, Sampler, sampleText } from './sampler.js';
export { createSequence, type SequenceFormat } from './sequence.js';
export { createSortable, type SortableFormat } from './sortable.js';
export {
  checkRandomBytes,
  checkSources,
  type RandomSource,
  type Sources,
  systemClock,
} from './sources.js';
export { fromCodes, toCodes } from './text.js';
export { MAX_DATE, MAX_TIME_48, type Time, toMilliseconds } from './time.js';
export { urlText } from './url-text.js';
export { checkWellFormed, toUtf8 } from './utf8.js';
export { decodeUuid, encodeUuid, isUuid, spellUuid } from './uuid-text.js';
