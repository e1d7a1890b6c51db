export { type AlphabetName, alphabets, IdError } from '@ids/core/format';
export { bytesNeeded, stringFromBytes } from './codec.js';
export {
  type CollisionReport,
  collisionProbability,
  collisionReport,
  countForProbability,
} from './collision.js';
export {
  createGenerator,
  type EntropyGenerator,
  type GeneratorInfo,
  type GeneratorOptions,
} from './generate.js';
export { apiKey, largeId, mediumId, sessionId, smallId, text, token } from './presets.js';
export { bits, bitsForLength, bitsPerChar, lengthForBits } from './sizing.js';
