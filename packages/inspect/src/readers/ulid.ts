// Readers for ULIDs and TypeIDs, which are both 128 bits in 26 Crockford base 32 characters.
import { encodeUuid, readUint48 } from '@ids/core/format';
import { isValid, toBytes } from '@ids/ulid';
import {
  type Candidate,
  type Context,
  dated,
  PLAUSIBLE_MS_BITS,
  type Reader,
  toCandidate,
} from '../evidence.js';
import { versionOf } from '../forms/uuid.js';
import { pictureOf, type Reading } from '../reading.js';
import { commonFormsOf } from './uuid.js';

/** Reads only a TypeID's suffix. `readPrefixed` handles the prefix, as for any other format. */
function asTypeId(
  text: string,
  uuid: string,
  { time, spellings }: Reading & { time: number },
  context: Context,
): Candidate {
  const [format, description] = ['typeid', 'TypeID with no prefix'] as const;
  const version = versionOf(uuid);
  let candidate: Candidate;
  if (version === 7) {
    const picture = pictureOf(text, ['time', 10], ['version, counter and random', 16]);
    candidate = dated(
      { format, description, time, spellings, picture },
      PLAUSIBLE_MS_BITS + 74,
      'evidence',
      context,
    );
  } else {
    const picture = pictureOf(text, ['128 bits', 26]);
    const note = 'its UUID is not of version 7, as that of a new TypeID is';
    candidate = toCandidate(
      { format, description, spellings, picture, note },
      version === 4 ? 126 : 131,
      'fit',
    );
  }
  candidate.kind = 'TypeID';
  candidate.version = version;
  return candidate;
}

export const readUlid: Reader = (text, context, found) => {
  if (text.length !== 26 || !isValid(text)) return;
  const upper = text.toUpperCase();
  const bytes = toBytes(text);
  const uuid = encodeUuid(bytes);
  const reading = {
    format: 'ulid' as const,
    description: 'ULID',
    time: readUint48(bytes),
    spellings: commonFormsOf(uuid, bytes, context),
    picture: pictureOf(upper, ['time', 10], ['random', 16]),
  };
  found.push(
    dated(reading, PLAUSIBLE_MS_BITS + 80 + (upper === text ? 0 : 2), 'evidence', context),
  );
  // A TypeID's suffix is in lower case.
  if (!/[A-Z]/.test(text)) found.push(asTypeId(text, uuid, reading, context));
};
