import { encodeUuid, readUint48 } from '@ids/core/format';
import * as uuids from '@ids/uuid';
import { type Candidate, type Context, dated, isPlausible, type Reader } from '../evidence.js';
import { type Form, type FormName, fits } from '../forms/form.js';
import { allForms, shortReadings } from '../forms/index.js';
import { OTHER_SHORT_FORMS } from '../forms/short.js';
import { uuidToHex, versionOf } from '../forms/uuid.js';
import type { Part, Reading } from '../reading.js';

/**
 * For each version: its name, the label of the bits other than the version and variant, and its
 * surprise.
 */
const VERSIONS: Record<number, [name: string, filler: string, surprise: number]> = {
  1: ['time and node', 'time', 115],
  2: ['DCE security', 'DCE fields', 127],
  3: ['MD5 of a name', 'hash', 125.5],
  4: ['random', 'random', 122],
  5: ['SHA-1 of a name', 'hash', 124],
  6: ['time and node, sortable', 'time', 116],
  7: ['time-ordered', 'random or counter', 113],
  8: ['custom', 'custom', 126],
};

/** The ranking penalty of each form, in bits, for being rarer than the hyphenated form. */
const RARITIES: Partial<Record<FormName, number>> = {
  uuid: 0,
  hex: 1,
  base58: 2,
  base64url: 2.5,
  base64: 2,
  decimal: 4,
};
const OTHER_SHORT_RARITY = 3;
const VENDOR_RARITY = 3;
const VENDORS: [uuids.VendorOrder, string][] = [
  ['dotnet', ".NET's"],
  ['mysql', "MySQL's swapped"],
  ['java', "MongoDB's legacy Java"],
];
/**
 * A ULID with a plausible time has 119 bits of surprise. The rest is because it is rarer than a
 * UUID in this form.
 */
const STORED_ULID_SURPRISE = 121.5;

/** Returns a 128-bit ID in each common form, for a reading's `spellings`. */
export function commonFormsOf(uuid: string, { isBrief }: Context): Reading['spellings'] {
  if (isBrief) return undefined;
  return {
    uuid,
    hex: uuidToHex(uuid),
    base58: uuids.toShort(uuid),
    base64url: uuids.toBase64Url(uuid),
    ulid: uuids.toBase32(uuid),
  };
}

function partsOf(version: number): Part[] {
  const [, filler] = VERSIONS[version];
  const tail: Part[] =
    filler === 'time'
      ? [
          ['clock sequence', 20, 23],
          ['node', 24, 36],
        ]
      : [[filler, 20, 36]];
  return [
    [version === 7 ? 'time' : filler, 0, 13],
    ['version', 14, 15],
    [filler, 15, 18],
    ['variant (two bits)', 19, 20],
    ...tail,
  ];
}

function asVersion(uuid: string, version: number, formSuffix: string, context: Context): Candidate {
  const [name, filler, surprise] = VERSIONS[version];
  const reading: Reading = {
    format: 'uuid',
    description: `UUID version ${version} (${name})${formSuffix}`,
    fields: filler === 'time' ? { version, node: uuid.slice(24) } : { version },
    spellings: commonFormsOf(uuid, context),
    picture: { text: uuid, parts: partsOf(version) },
    note: formSuffix ? 'one random string in eight of this shape has such version bits' : undefined,
  };
  const candidate =
    version === 7 || filler === 'time'
      ? dated(Object.assign(reading, { time: uuids.decodeTime(uuid) }), surprise, context)
      : { reading, surprise };
  return Object.assign(candidate, { kind: `UUID${formSuffix}` });
}

function asBits(uuid: string, formSuffix: string, context: Context): Candidate {
  const special =
    uuid === uuids.NIL ? 'The nil UUID' : uuid === uuids.MAX ? 'The max UUID' : undefined;
  return {
    reading: {
      format: 'uuid',
      description: `${special ?? '128 bits that are not an RFC 9562 UUID'}${formSuffix}`,
      spellings: commonFormsOf(uuid, context),
      picture: { text: uuid, parts: [['128 bits', 0, 36]] },
      note: special ? undefined : 'it may be a GUID, a hash, or a ULID stored as a UUID',
    },
    surprise: special ? 0 : 130,
    kind: `UUID${formSuffix}`,
  };
}

/** Adds the readings of 128 bits that were written in `form`. */
export function readUuidBytes(
  bytes: Uint8Array,
  form: FormName,
  context: Context,
  found: Candidate[],
): void {
  const uuid = encodeUuid(bytes);
  const formSuffix = form === 'uuid' ? '' : `, in ${form}`;
  const version = versionOf(uuid);
  const plain = version
    ? asVersion(uuid, version, formSuffix, context)
    : asBits(uuid, formSuffix, context);
  const candidates = [plain];
  const time = readUint48(bytes);
  if (isPlausible(time, context)) {
    const { spellings } = plain.reading;
    const description = `ULID, stored as a UUID${formSuffix}`;
    const picture = {
      text: uuid,
      parts: [
        ['time', 0, 13],
        ['random', 14, 36],
      ] as Part[],
    };
    candidates.push(
      dated(
        { format: 'ulid', description, time, spellings, picture },
        // One version 4 UUID in 400 starts with a plausible time by chance.
        version === 4 ? plain.surprise + 0.5 : STORED_ULID_SURPRISE,
        context,
      ),
    );
  }
  // Try vendor byte orders for raw bytes. Try them for a hyphenated UUID only if it has no likely
  // version, because a program may have formatted the bytes without reordering them.
  const hasLikelyVersion = plain.surprise <= VERSIONS[5][2];
  for (const [order, name] of form === 'hex' ||
  form === 'base64' ||
  (form === 'uuid' && !hasLikelyVersion)
    ? VENDORS
    : []) {
    const reordered = uuids.fromVendorBytes(bytes, order);
    const reorderedVersion = versionOf(reordered);
    if (![1, 4, 6, 7].includes(reorderedVersion)) continue;
    const candidate = asVersion(reordered, reorderedVersion, `, in ${name} byte order`, context);
    candidate.reading.fields = { ...candidate.reading.fields, order };
    candidate.surprise += VENDOR_RARITY + (form === 'uuid' ? 1.5 : 0);
    if (candidate.reading.isPlausible !== false) candidates.push(candidate);
  }
  for (const candidate of candidates) candidate.surprise += RARITIES[form] ?? 0;
  found.push(...candidates);
}

let forms: Form[] | undefined;

export const readUuid: Reader = (text, context, found) => {
  // Padded base 64 is left out, because `readLiteral` reads it with the other binary literals.
  forms ??= allForms().filter(
    ({ family, name }) => family === 'uuid' && name in RARITIES && name !== 'base64',
  );
  for (const form of forms) {
    if (fits(form, text) && form.test(text))
      readUuidBytes(uuids.toBytes(form.read(text)), form.name, context, found);
  }
  for (const [name, uuid] of shortReadings(text)) {
    const formSuffix = `, in ${name}, as ${OTHER_SHORT_FORMS[name][1]} writes it`;
    const candidate = asVersion(uuid, versionOf(uuid), formSuffix, context);
    candidate.reading.fields = { ...candidate.reading.fields, form: name };
    candidate.surprise += OTHER_SHORT_RARITY;
    found.push(candidate);
  }
};
