export { IdError } from '@ids/core/format';
export { distributedId, getFingerprint } from './distributed.js';
export { customAlphabet, customRandom, nanoid, random, urlAlphabet } from './generate.js';
export { isValid, type NanoId, parse, parseNonEmpty } from './parse.js';
export { generateMany, prefixedId, shortId, slugId } from './presets.js';
