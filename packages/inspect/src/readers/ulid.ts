// Readers for ULIDs and TypeIDs, which are both 128 bits in 26 Crockford base 32 characters.
import { isValidTypeId } from '@ids/typed';
import { decodeTime, isValid } from '@ids/ulid';
import { fromBase32 } from '@ids/uuid';
import { dated, PLAUSIBLE_MS_BITS, type Reader } from '../evidence.js';
import { versionOf } from '../forms/uuid.js';
import { pictureOf, type Reading } from '../reading.js';
import { commonFormsOf } from './uuid.js';

export const readUlid: Reader = (text, context, found) => {
  if (text.length !== 26 || !isValid(text)) return;
  const upper = text.toUpperCase();
  const reading = {
    format: 'ulid' as const,
    description: 'ULID',
    time: decodeTime(text),
    spellings: commonFormsOf(fromBase32(text), context),
    picture: pictureOf(upper, ['time', 10], ['random', 16]),
  };
  found.push(dated(reading, PLAUSIBLE_MS_BITS + 80 + (upper === text ? 0 : 2), context));
};

/** Reads only a TypeID's suffix. `readPrefixed` handles the prefix, as for any other format. */
export const readTypeId: Reader = (text, context, found) => {
  if (text.length !== 26 || !isValidTypeId(text)) return;
  const uuid = fromBase32(text);
  const version = versionOf(uuid);
  const reading: Reading = {
    format: 'typeid',
    description: 'TypeID with no prefix',
    spellings: commonFormsOf(uuid, context),
  };
  if (version === 7) {
    const picture = pictureOf(text, ['time', 10], ['version, counter and random', 16]);
    const timed = { ...reading, time: decodeTime(text), picture };
    found.push({ ...dated(timed, PLAUSIBLE_MS_BITS + 74, context), kind: 'TypeID' });
    return;
  }
  reading.picture = pictureOf(text, ['128 bits', 26]);
  reading.note = 'its UUID is not of version 7, as that of a new TypeID is';
  found.push({ reading, surprise: version === 4 ? 126 : 131, kind: 'TypeID' });
};
