import { type Reader, toCandidate } from '../evidence.js';
import { decodeGlobalId } from '../global-id.js';
import { pictureOf } from '../reading.js';

export const readGlobalId: Reader = (text, _, found) => {
  const fields = decodeGlobalId(text);
  if (!fields) return;
  const reading = {
    format: 'globalid' as const,
    description: 'GraphQL global ID',
    fields,
    picture: pictureOf(text, ['type and ID, in base 64', text.length]),
  };
  // Random bytes almost never decode to a type name and a colon, so this reading ranks first.
  found.push(toCandidate(reading, 0, 'evidence'));
};
