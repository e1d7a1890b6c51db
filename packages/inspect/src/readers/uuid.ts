import {
  alphabets,
  decodeUuid,
  encodeBase32,
  encodeUuid,
  fromCodes,
  isUuid,
  readUint48,
  toCodes,
  writeNumber,
} from '@ids/core/format';
import * as uuids from '@ids/uuid';
import {
  type Candidate,
  type Context,
  dated,
  isPlausible,
  type Reader,
  type Support,
  toCandidate,
} from '../evidence.js';
import { type Form, type FormName, fits } from '../forms/form.js';
import { formOf, shortReadings } from '../forms/index.js';
import { OTHER_SHORT_FORMS, SHORT_LENGTH } from '../forms/short.js';
import { uuidToHex, versionOf } from '../forms/uuid.js';
import { type Part, pictureOf, type Reading } from '../reading.js';

interface Version {
  description: string;
  /** The label of the bits other than the version and variant. */
  filler: string;
  surprise: number;
}

const VERSIONS: Record<number, Version> = {
  1: { description: 'UUID version 1 (time and node)', filler: 'time', surprise: 115 },
  2: { description: 'UUID version 2 (DCE security)', filler: 'DCE fields', surprise: 127 },
  3: { description: 'UUID version 3 (MD5 of a name)', filler: 'hash', surprise: 125.5 },
  4: { description: 'UUID version 4 (random)', filler: 'random', surprise: 122 },
  5: { description: 'UUID version 5 (SHA-1 of a name)', filler: 'hash', surprise: 124 },
  6: { description: 'UUID version 6 (time and node, sortable)', filler: 'time', surprise: 116 },
  7: { description: 'UUID version 7 (time-ordered)', filler: 'random or counter', surprise: 113 },
  8: { description: 'UUID version 8 (custom)', filler: 'custom', surprise: 126 },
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
/** The shares of random bits that have a given version and variant, and that start with a plausible time. */
const VERSION_CHANCE = 1 / 64;
const TIME_CHANCE = 1 / 400;

const BASE58_CODES = /* @__PURE__ */ toCodes(alphabets.base58);
/** These are overwritten for each ID. */
const shortCodes = /* @__PURE__ */ toCodes(/* @__PURE__ */ ' '.repeat(SHORT_LENGTH));
const scratch = /* @__PURE__ */ new Uint8Array(16);

/** Only the hyphens show that 128 bits are a UUID. A hash or a token fits the other forms too. */
function supportOf(formSuffix: string): Support {
  return formSuffix === '' ? 'evidence' : 'fit';
}

/**
 * Returns a 128-bit ID in each common form, for a reading's `spellings`. It encodes the bytes, where
 * it can, so that the UUID is not parsed again for each form.
 */
export function commonFormsOf(
  uuid: string,
  bytes: Uint8Array,
  { isInColumn }: Context,
): Reading['spellings'] {
  if (isInColumn) return undefined;
  return {
    uuid,
    hex: uuidToHex(uuid),
    base58: fromCodes(writeNumber(shortCodes, bytes, BASE58_CODES)),
    base64url: uuids.toBase64Url(uuid),
    ulid: encodeBase32(bytes),
  };
}

function partsOf(version: number, filler: string): Part[] {
  const parts: Part[] = [
    [version === 7 ? 'time' : filler, 0, 13],
    ['version', 14, 15],
    [filler, 15, 18],
    ['variant (two bits)', 19, 20],
    filler === 'time' ? ['clock sequence', 20, 23] : [filler, 20, 36],
  ];
  if (filler === 'time') parts.push(['node', 24, 36]);
  return parts;
}

function asVersion(
  uuid: string,
  version: number,
  formSuffix: string,
  spellings: Reading['spellings'],
  context: Context,
): Candidate {
  const { description, filler, surprise } = VERSIONS[version];
  const reading: Reading = {
    format: 'uuid',
    description: description + formSuffix,
    fields: filler === 'time' ? { version, node: uuid.slice(24) } : { version },
    spellings,
    picture: { text: uuid, parts: partsOf(version, filler) },
    note: formSuffix ? 'one random string in eight of this shape has such version bits' : undefined,
  };
  const support = supportOf(formSuffix);
  const isTimed = version === 7 || filler === 'time';
  if (isTimed) reading.time = uuids.decodeTime(uuid);
  const candidate = isTimed
    ? dated(reading as Reading & { time: number }, surprise, support, context)
    : toCandidate(reading, surprise, support);
  if (support !== 'evidence') candidate.chance = VERSION_CHANCE * (isTimed ? TIME_CHANCE : 1);
  candidate.kind = `UUID${formSuffix}`;
  candidate.version = version;
  return candidate;
}

function asBits(uuid: string, formSuffix: string, spellings: Reading['spellings']): Candidate {
  const special =
    uuid === uuids.NIL ? 'The nil UUID' : uuid === uuids.MAX ? 'The max UUID' : undefined;
  const reading: Reading = {
    format: 'uuid',
    description: `${special ?? '128 bits that are not an RFC 9562 UUID'}${formSuffix}`,
    spellings,
    picture: { text: uuid, parts: [['128 bits', 0, 36]] },
    note: special ? undefined : 'it may be a GUID, a hash, or a ULID stored as a UUID',
  };
  const candidate = toCandidate(reading, special ? 0 : 130, supportOf(formSuffix));
  candidate.kind = `UUID${formSuffix}`;
  candidate.version = 0;
  return candidate;
}

/** Returns the reading of a UUID that another library's alphabet or byte order has decoded to. */
function asOtherForm(
  uuid: string,
  formSuffix: string,
  field: Reading['fields'],
  context: Context,
): Candidate {
  const spellings = commonFormsOf(uuid, uuids.toBytes(uuid), context);
  const candidate = asVersion(uuid, versionOf(uuid), formSuffix, spellings, context);
  Object.assign(candidate.reading.fields as object, field);
  return candidate;
}

function readVendorOrders(
  bytes: Uint8Array,
  rarity: number,
  context: Context,
  found: Candidate[],
): void {
  for (const [order, name] of VENDORS) {
    const reordered = uuids.fromVendorBytes(bytes, order);
    if (![1, 4, 6, 7].includes(versionOf(reordered))) continue;
    const candidate = asOtherForm(reordered, `, in ${name} byte order`, { order }, context);
    candidate.surprise += VENDOR_RARITY + rarity;
    if (candidate.reading.isPlausible !== false) found.push(candidate);
  }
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
  const rarity = RARITIES[form] ?? 0;
  const version = versionOf(uuid);
  const spellings = commonFormsOf(uuid, bytes, context);
  const plain = version
    ? asVersion(uuid, version, formSuffix, spellings, context)
    : asBits(uuid, formSuffix, spellings);
  const hasLikelyVersion = plain.surprise <= VERSIONS[5].surprise;
  plain.surprise += rarity;
  found.push(plain);
  const time = readUint48(bytes);
  if (isPlausible(time, context)) {
    const description = `ULID, stored as a UUID${formSuffix}`;
    const picture = pictureOf(uuid, ['time', 13], ['', 1], ['random', 22]);
    found.push(
      dated(
        { format: 'ulid', description, time, spellings, picture },
        // One version 4 UUID in 400 starts with a plausible time by chance.
        version === 4 ? plain.surprise + 0.5 : STORED_ULID_SURPRISE + rarity,
        form === 'base58' || form === 'base64url' ? 'coincidence' : 'fit',
        context,
        TIME_CHANCE,
      ),
    );
  }
  // Try vendor byte orders for raw bytes. Try them for a hyphenated UUID only if it has no likely
  // version, because a program may have formatted the bytes without reordering them.
  if (form === 'hex' || form === 'base64') readVendorOrders(bytes, rarity, context, found);
  else if (form === 'uuid' && !hasLikelyVersion) readVendorOrders(bytes, 1.5, context, found);
}

let forms: Form[] | undefined;

export const readUuid: Reader = (text, context, found) => {
  if (text.length === 36 && isUuid(text))
    return readUuidBytes(decodeUuid(text, scratch), 'uuid', context, found);
  if (text.length !== SHORT_LENGTH && text.length < 32) return;
  // Padded base 64 is left out, because `readLiteral` reads it with the other binary literals.
  forms ??= (['hex', 'base58', 'base64url', 'decimal'] as const).map((name) =>
    formOf(name, 'uuid'),
  );
  for (const form of forms) {
    if (fits(form, text) && form.test(text))
      readUuidBytes(decodeUuid(form.read(text), scratch), form.name, context, found);
  }
  for (const [form, uuid] of shortReadings(text)) {
    const formSuffix = `, in ${form}, as ${OTHER_SHORT_FORMS[form][1]} writes it`;
    const candidate = asOtherForm(uuid, formSuffix, { form }, context);
    candidate.surprise += OTHER_SHORT_RARITY;
    found.push(candidate);
  }
};
