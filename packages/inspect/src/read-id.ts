// Runs every reader on one ID, which may have a prefix or be a binary literal.
import { readBytes } from './binary.js';
import { type Candidate, type Context, hasEvidence, type Reader, rank } from './evidence.js';
import { BY_BYTE_COUNT } from './forms/index.js';
import { readApiKey, readCode, readLegid, readSqids } from './readers/checked.js';
import { readCuid, readKsuid, readPushId, readSequential, readTid } from './readers/dated.js';
import { readDigest } from './readers/digest.js';
import { readGlobalId } from './readers/global-id.js';
import { readObjectId } from './readers/objectid.js';
import { readRandom } from './readers/random.js';
import { readSnowflake } from './readers/snowflake.js';
import { readUlid } from './readers/ulid.js';
import { readUuid, readUuidBytes } from './readers/uuid.js';

const MAX_PREFIXED_LENGTH = 200;

/** The readers for text of only letters and digits. Their order decides a tie. */
const READERS: Reader[] = [
  readUuid,
  readUlid,
  readSnowflake,
  readObjectId,
  readKsuid,
  readCuid,
  readPushId,
  readTid,
  readSequential,
  readLegid,
  readSqids,
  readCode,
  readDigest,
  readRandom,
];
/** The readers of the formats that have other symbols too. */
const SYMBOL_READERS: Reader[] = [readUuid, readObjectId, readPushId, readCode, readRandom];
const ALPHANUMERIC = /^[\dA-Za-z]+$/;

function runReaders(readers: Reader[], text: string, context: Context, found: Candidate[]): void {
  for (const read of readers) {
    const before = found.length;
    read(text, context, found);
    for (let i = before; i < found.length; i++) found[i].reader = read;
  }
}

/** Returns the readings of an ID that has no prefix, in no order. */
export function readBare(text: string, context: Context): Candidate[] {
  const found: Candidate[] = [];
  runReaders(
    context.readers ?? (ALPHANUMERIC.test(text) ? READERS : SYMBOL_READERS),
    text,
    context,
    found,
  );
  return found;
}

/** Changes a reading of `body` to include `lead`, which is a prefix and its separator. */
function addPrefix(candidate: Candidate, lead: string, body: string): Candidate {
  const { reading } = candidate;
  const { fields, picture } = reading;
  const prefix = lead.slice(0, -1);
  candidate.lead = lead;
  candidate.kind ??= reading.description;
  if (reading.format === 'typeid') reading.description = 'TypeID';
  else reading.description += ' with a prefix';
  reading.fields = fields ? Object.assign({ prefix }, fields) : { prefix };
  if (picture?.text.length === body.length) {
    for (const part of picture.parts) {
      part[1] += lead.length;
      part[2] += lead.length;
    }
    picture.parts.unshift(['prefix', 0, prefix.length]);
    picture.text = lead + picture.text;
  }
  // Prefixes are usually lower-case words, so those add less surprise.
  candidate.surprise += 6 + prefix.length * (/^[a-z_]+$/.test(prefix) ? 4.7 : 7);
  return candidate;
}

/** Ordinary text has hyphens too, so after a hyphen an ID needs more than a length and an alphabet. */
function mayFollow(lead: string, candidate: Candidate, context: Context): boolean {
  const { format, isPlausible } = candidate.reading;
  if (format === 'number') return context.isInColumn === true;
  if (format === 'typeid' || format === 'opaque') return /^[a-z](?:[a-z_]*[a-z])?_$/.test(lead);
  if (lead.endsWith('_') || hasEvidence(candidate)) return true;
  return isPlausible === true && candidate.support === 'fit';
}

function readAfter(length: number, text: string, context: Context, found: Candidate[]): void {
  const lead = text.slice(0, length);
  const body = text.slice(length);
  for (const candidate of readBare(body, context))
    if (mayFollow(lead, candidate, context)) found.push(addPrefix(candidate, lead, body));
}

function readPrefixed(text: string, context: Context, found: Candidate[]): void {
  if (text.length > MAX_PREFIXED_LENGTH) return;
  // Only letters may come before a hyphen or a colon, so that a UUID's first group is not read as a
  // prefix.
  if (/^[a-z]{1,64}[-:]/i.test(text)) readAfter(text.search(/[-:]/) + 1, text, context, found);
  else if (text.includes('_')) {
    const head = /^[a-z]\w{0,63}/i.exec(text)?.[0] ?? '';
    for (let at = head.indexOf('_'); at > 0; at = head.indexOf('_', at + 1))
      readAfter(at + 1, text, context, found);
  }
}

function readLiteral(text: string, context: Context, found: Candidate[]): void {
  const bytes = readBytes(text);
  if (!bytes) return;
  if (bytes.length === 16) {
    readUuidBytes(
      bytes,
      text.endsWith('=') ? (/[-_]/.test(text) ? 'base64url' : 'base64') : 'hex',
      context,
      found,
    );
    return;
  }
  const [family, encode] = BY_BYTE_COUNT[bytes.length] ?? [];
  for (const candidate of encode ? readBare(encode(bytes), context) : [])
    if (candidate.digits || candidate.reading.format === family) found.push(candidate);
}

/** Returns every reading of an unwrapped ID, likeliest first. */
export function readId(id: string, context: Context): Candidate[] {
  let found: Candidate[] = [];
  readGlobalId(id, context, found);
  const isGlobalId = found.length > 0;
  const isAlphanumeric = ALPHANUMERIC.test(id);
  if (!isAlphanumeric || id.startsWith('0x') || id.startsWith('0X'))
    readLiteral(id, context, found);
  runReaders(context.readers ?? (isAlphanumeric ? READERS : SYMBOL_READERS), id, context, found);
  // A global ID's bytes are text, so they are not a UUID even if there are 16 of them.
  if (isGlobalId)
    found = found.filter(({ reading }) => reading.format !== 'uuid' && reading.format !== 'ulid');
  if (!isAlphanumeric) {
    readApiKey(id, context, found);
    readPrefixed(id, context, found);
  }
  return rank(found, id);
}
