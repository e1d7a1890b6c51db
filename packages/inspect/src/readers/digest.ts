import { type Reader, toCandidate } from '../evidence.js';
import { pictureOf } from '../reading.js';

/** The likely hash functions, by the number of hex digits. */
const DIGESTS: Record<number, string | undefined> = {
  32: 'MD5, or a trace ID',
  40: 'SHA-1, or a Git commit',
  56: 'SHA-224',
  64: 'SHA-256',
  96: 'SHA-384',
  128: 'SHA-512',
};

/**
 * Any hex of these lengths may be a hash, so only a format with a distinctive marker ranks above
 * this reading.
 */
export const readDigest: Reader = (text, _, found) => {
  const kinds = DIGESTS[text.length];
  if (!kinds || !/^(?:[\da-f]+|[\dA-F]+)$/.test(text) || /^\d+$/.test(text)) return;
  const reading = {
    format: 'digest' as const,
    description: `It may be a hash, such as ${kinds}`,
    picture: pictureOf(text, ['a hash', text.length]),
    note: `any ${text.length} hex digits fit; a hash holds no time`,
  };
  found.push(toCandidate(reading, 4 * text.length + 0.5, 'fit'));
};
