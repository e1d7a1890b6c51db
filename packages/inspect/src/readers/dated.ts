// Readers for formats that start with a time, and have little else to check.
import * as compacts from '@ids/compact';
import { toAlphabet } from '@ids/core/format';
import * as ksuids from '@ids/ksuid';
import { decodeSortableTime } from '@ids/ulid';
import { decodeBaseN } from '../base-n.js';
import {
  type Candidate,
  type Context,
  dated,
  isPlausible,
  PLAUSIBLE_MS_BITS,
  PLAUSIBLE_SECOND_BITS,
  type Reader,
} from '../evidence.js';
import { formOf } from '../forms/index.js';
import { pictureOf, type Reading } from '../reading.js';

const PUSH_SYMBOLS = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
const TID_SYMBOLS = '234567abcdefghijklmnopqrstuvwxyz';

/**
 * Almost any word of the right length decodes to some time, so a reading is added only if its time
 * is plausible.
 */
function addIfPlausible(
  reading: Reading & { time: number },
  otherBits: number,
  context: Context,
  found: Candidate[],
): void {
  if (isPlausible(reading.time, context))
    found.push(dated(reading, PLAUSIBLE_MS_BITS + otherBits, context));
}

export const readKsuid: Reader = (text, context, found) => {
  const inHex = formOf('hex', 'ksuid');
  const isHex = text.length === inHex.length && inHex.test(text);
  if (!isHex && !(text.length === 27 && ksuids.isValid(text))) return;
  const ksuid = isHex ? inHex.read(text) : text;
  const hex = inHex.write(ksuid, '');
  const reading = {
    format: 'ksuid' as const,
    description: isHex ? 'KSUID, in hex' : 'KSUID',
    time: ksuids.decodeTime(ksuid),
    spellings: { ksuid, hex },
    picture: pictureOf(hex, ['time', 8], ['random', 32]),
  };
  // A KSUID in hex is much rarer than a SHA-1 hash, which has the same shape.
  found.push(dated(reading, PLAUSIBLE_SECOND_BITS + 128 + (isHex ? 6 : 0), context));
};

export const readCuid: Reader = (text, context, found) => {
  if (text.length !== 25 || !/^c[0-9a-z]+$/.test(text)) return;
  const reading = {
    format: 'cuid' as const,
    description: 'CUID, version 1',
    time: Number.parseInt(text.slice(1, 9), 36),
    fields: { counter: Number.parseInt(text.slice(9, 13), 36), fingerprint: text.slice(13, 17) },
    picture: pictureOf(
      text,
      ['', 1],
      ['time', 8],
      ['counter', 4],
      ['fingerprint', 4],
      ['random', 8],
    ),
  };
  addIfPlausible(reading, 83, context, found);
};

export const readPushId: Reader = (text, context, found) => {
  if (text.length !== 20 || !/^[\w-]+$/.test(text)) return;
  const time = Number(decodeBaseN(text.slice(0, 8), toAlphabet(PUSH_SYMBOLS), 8));
  const picture = pictureOf(text, ['time', 8], ['random', 12]);
  addIfPlausible(
    { format: 'pushid', description: 'Firebase push ID', time, picture },
    73,
    context,
    found,
  );
};

export const readTid: Reader = (text, context, found) => {
  const value = text.length === 13 ? decodeBaseN(text, toAlphabet(TID_SYMBOLS), 13) : undefined;
  if (value === undefined) return;
  const microseconds = value >> 10n;
  const reading = {
    format: 'tid' as const,
    description: 'Bluesky TID',
    time: Number(microseconds / 1000n),
    fields: { microseconds: Number(microseconds), clockId: Number(value & 1023n) },
    picture: pictureOf(text, ['time', 11], ['clock ID', 2]),
  };
  addIfPlausible(reading, 21, context, found);
};

/**
 * For each alphabet of a sequential compact ID: its pattern, the length of its time, and the bits
 * per character.
 */
const SEQUENTIAL = [
  ['base62', /^[0-9a-z]{8}[0-9A-Za-z]{8,}$/, 8, Math.log2(62)],
  ['crockford', /^[0-9A-HJKMNP-TV-Z]{16,}$/, 9, 5],
] as const;

export const readSequential: Reader = (text, context, found) => {
  for (const [alphabet, shape, timeLength, bits] of SEQUENTIAL) {
    if (!shape.test(text) || /^\d+$/.test(text)) continue;
    const rest = text.length - timeLength;
    const reading = {
      format: 'compact' as const,
      description: `Sequential compact ID in ${alphabet}`,
      time: compacts.decodeTime(text, alphabet),
      picture: pictureOf(text, ['time', timeLength], ['counter and random', rest]),
      note: 'only its shape and a believable time suggest this',
    };
    // A length other than the default is rare.
    addIfPlausible(reading, rest * bits + (text.length > 16 ? 20 : 3), context, found);
  }
  if (text.length === 22 && /^0[0-9A-HJKMNP-TV-Z]+$/.test(text) && /\D/.test(text)) {
    const picture = pictureOf(text, ['time', 10], ['counter and random', 12]);
    addIfPlausible(
      {
        format: 'ulid',
        description: 'Sortable ID: a short ULID',
        time: decodeSortableTime(text),
        picture,
      },
      64,
      context,
      found,
    );
  }
};
