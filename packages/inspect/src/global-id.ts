// Decodes GraphQL global IDs, which are a type name and an object's ID in base 64.
import { fromBase64 } from './binary.js';

/** In each pattern, the first group is the type, and the second is the object's ID. */
const SHAPES = [
  // Relay's convention. A lower-case type is accepted only before a number or a UUID, because HTTP
  // basic authentication encodes `name:password` in the same way.
  /^([A-Z]\w+):([!-~]+)$/,
  /^([a-z]\w{2,}):(\d+|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/,
  // GitHub's older IDs, then those of Rails and Shopify.
  /^0\d{1,2}:([A-Z][A-Za-z]+)(\d[!-~]*)$/,
  /^gid:\/\/[\w.-]+\/([A-Z][\w:]+)\/([!-~]+)$/,
];
const MIN_LENGTH = 8;
const MAX_LENGTH = 400;
/**
 * When ASCII is encoded in base 64, each group of four starts with one of these characters. Few
 * other IDs match.
 */
const ASCII_IN_BASE64 = /^(?:[I-Za-f][\w+/-]{3})*(?:[I-Za-f][\w+/-]{1,2}={0,2})?$/;

/**
 * Returns the type and the ID that `text` encodes, with or without padding, or `undefined` for
 * other text.
 */
export function decodeGlobalId(text: string): { type: string; id: string } | undefined {
  if (text.length < MIN_LENGTH || text.length > MAX_LENGTH || !ASCII_IN_BASE64.test(text))
    return undefined;
  const bytes = fromBase64(text.padEnd(Math.ceil(text.length / 4) * 4, '='));
  const decoded = String.fromCharCode(...(bytes ?? []));
  for (const shape of SHAPES) {
    const [, type, id] = shape.exec(decoded) ?? [];
    if (type) return { type, id };
  }
  return undefined;
}
