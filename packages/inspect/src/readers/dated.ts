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
  type Support,
} from '../evidence.js';
import { formOf } from '../forms/index.js';
import { pictureOf, type Reading } from '../reading.js';
import { isOneCase, isWords } from '../words.js';

const PUSH_SYMBOLS = '-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz';
const TID_SYMBOLS = '234567abcdefghijklmnopqrstuvwxyz';
/** The years since 2014, as a share of the 136 that a KSUID's time can express. */
const PLAUSIBLE_KSUIDS = 1 / 10;
/** Any 20 URL-safe symbols fit a push ID, and this share of them have a plausible time. */
const PLAUSIBLE_PUSH_IDS = 1 / 400;
/** The share of lower-case text whose first eight letters are a plausible time in base 36. */
const PLAUSIBLE_WORDS = 1 / 3;

/**
 * Almost any word of the right length decodes to some time, so a reading is added only if its time
 * is plausible.
 */
function addIfPlausible(
  reading: Reading & { time: number },
  otherBits: number,
  support: Support,
  context: Context,
  found: Candidate[],
  chance?: number,
): void {
  if (isPlausible(reading.time, context))
    found.push(dated(reading, PLAUSIBLE_MS_BITS + otherBits, support, context, chance));
}

export const readKsuid: Reader = (text, context, found) => {
  const isHex = text.length === 40 && formOf('hex', 'ksuid').test(text);
  if (!isHex && !(text.length === 27 && ksuids.isValid(text))) return;
  const inHex = formOf('hex', 'ksuid');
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
  const surprise = PLAUSIBLE_SECOND_BITS + 128 + (isHex ? 6 : 0);
  const support = isHex || isOneCase(text) || isWords(text) ? 'coincidence' : 'evidence';
  found.push(dated(reading, surprise, support, context, PLAUSIBLE_KSUIDS));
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
  addIfPlausible(
    reading,
    83,
    isWords(text) ? 'coincidence' : 'evidence',
    context,
    found,
    PLAUSIBLE_WORDS,
  );
};

export const readPushId: Reader = (text, context, found) => {
  if (text.length !== 20 || !/^[\w-]+$/.test(text)) return;
  const time = Number(decodeBaseN(text.slice(0, 8), toAlphabet(PUSH_SYMBOLS), 8));
  const picture = pictureOf(text, ['time', 8], ['random', 12]);
  addIfPlausible(
    { format: 'pushid', description: 'Firebase push ID', time, picture },
    73,
    'fit',
    context,
    found,
    PLAUSIBLE_PUSH_IDS,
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
  addIfPlausible(reading, 21, 'evidence', context, found);
};

/**
 * The alphabets of a sequential compact ID. A `shape` starts with the symbols that a time from 2005
 * to 2059 can have. `marks` are the symbols that set the ID apart from lower-case text and from hex.
 */
const SEQUENTIAL = [
  {
    alphabet: 'base62',
    description: 'Sequential compact ID in base62',
    shape: /^[e-z][0-9a-z]{7}[0-9A-Za-z]{8,}$/,
    timeLength: 8,
    bits: Math.log2(62),
    marks: /[A-Z]/,
  },
  {
    alphabet: 'crockford',
    description: 'Sequential compact ID in crockford',
    shape: /^[12][0-9A-HJKMNP-TV-Z]{15,}$/,
    timeLength: 9,
    bits: 5,
    marks: /[G-Z]/,
  },
] as const;

export const readSequential: Reader = (text, context, found) => {
  if (text.length < 16) return;
  for (const { alphabet, description, shape, timeLength, bits, marks } of SEQUENTIAL) {
    if (!shape.test(text) || /^\d+$/.test(text)) continue;
    const time = compacts.decodeTime(text, alphabet);
    if (!isPlausible(time, context)) continue;
    const rest = text.length - timeLength;
    const reading = {
      format: 'compact' as const,
      description,
      time,
      picture: pictureOf(text, ['time', timeLength], ['counter and random', rest]),
      note: 'only its shape and a plausible time suggest this',
    };
    // A length other than the default is rare.
    const isDefault = text.length === 16;
    const surprise = PLAUSIBLE_MS_BITS + rest * bits + (isDefault ? 3 : 20);
    if (isDefault && marks.test(text) && !isWords(text))
      found.push(dated(reading, surprise, 'fit', context, 1 / 50));
    else found.push(dated(reading, surprise, 'coincidence', context, PLAUSIBLE_WORDS));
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
      'evidence',
      context,
      found,
    );
  }
};
