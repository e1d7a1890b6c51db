// Runs every reader on one ID, which may have a prefix or be a binary literal.
import { readBytes } from './binary.js';
import { type Candidate, type Context, type Reader, rank } from './evidence.js';
import { BY_BYTE_COUNT } from './forms/index.js';
import { readApiKey, readCode, readLegid, readSqids } from './readers/checked.js';
import { readCuid, readKsuid, readPushId, readSequential, readTid } from './readers/dated.js';
import { readDigest } from './readers/digest.js';
import { readGlobalId } from './readers/global-id.js';
import { readObjectId } from './readers/objectid.js';
import { readRandom } from './readers/random.js';
import { readSnowflake } from './readers/snowflake.js';
import { readTypeId, readUlid } from './readers/ulid.js';
import { readUuid, readUuidBytes } from './readers/uuid.js';
import type { Part } from './reading.js';

const MAX_PREFIXED_LENGTH = 200;

const READERS: Reader[] = [
  readUuid,
  readUlid,
  readTypeId,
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

function readBare(text: string, context: Context): Candidate[] {
  const found: Candidate[] = [];
  for (const read of context.readers ?? READERS) {
    const before = found.length;
    read(text, context, found);
    for (let i = before; i < found.length; i++) found[i].reader = read;
  }
  return found;
}

/** Changes a reading of `body` to include `lead`, which is a prefix and its separator. */
function addPrefix(candidate: Candidate, lead: string, body: string): Candidate {
  const { reading } = candidate;
  const prefix = lead.slice(0, -1);
  candidate.kind ??= reading.description;
  if (reading.format === 'typeid') reading.description = 'TypeID';
  else reading.description += ' with a prefix';
  reading.fields = { prefix, ...reading.fields };
  if (reading.picture?.text.length === body.length) {
    const shifted = reading.picture.parts.map(
      ([label, start, end]): Part => [label, start + lead.length, end + lead.length],
    );
    reading.picture = {
      text: lead + reading.picture.text,
      parts: [['prefix', 0, prefix.length], ...shifted],
    };
  }
  // Prefixes are usually lower-case words, so those add less surprise.
  candidate.surprise += 6 + prefix.length * (/^[a-z_]+$/.test(prefix) ? 4.7 : 7);
  return candidate;
}

function readPrefixed(text: string, context: Context, found: Candidate[]): void {
  if (!/[-_:]/.test(text)) return;
  const head = text.length <= MAX_PREFIXED_LENGTH && /^[a-z]\w{0,63}[-:]?/i.exec(text)?.[0];
  for (let at = 1; head && at < head.length; at++) {
    const isUnderscore = head[at] === '_';
    // Only letters may come before a hyphen or a colon, so that a UUID's first group is not read as
    // a prefix.
    if (!isUnderscore && !(/[-:]/.test(head[at]) && /^[a-z]+.$/i.test(head))) continue;
    const [lead, body] = [text.slice(0, at + 1), text.slice(at + 1)];
    const isTypeIdLead = /^[a-z](?:[a-z_]*[a-z])?_$/.test(lead);
    for (const candidate of readBare(body, context)) {
      const { format, isPlausible } = candidate.reading;
      if (format === 'number' || ((format === 'typeid' || format === 'opaque') && !isTypeIdLead))
        continue;
      // Ordinary text has hyphens too, so after a hyphen require a plausible time or a UUID.
      if (isUnderscore || isPlausible || body.length === 36)
        found.push(addPrefix(candidate, lead, body));
    }
  }
}

function readLiteral(text: string, context: Context): Candidate[] {
  const bytes = readBytes(text);
  const found: Candidate[] = [];
  if (bytes?.length === 16) {
    readUuidBytes(
      bytes,
      text.endsWith('=') ? (/[-_]/.test(text) ? 'base64url' : 'base64') : 'hex',
      context,
      found,
    );
    return found;
  }
  const [family, encode] = (bytes && BY_BYTE_COUNT[bytes.length]) ?? [];
  return bytes && encode
    ? readBare(encode(bytes), context).filter(({ reading }) => reading.format === family)
    : found;
}

/** Returns every reading of an unwrapped ID, likeliest first. */
export function readId(id: string, context: Context): Candidate[] {
  const found: Candidate[] = [];
  readGlobalId(id, context, found);
  const isGlobalId = found.length > 0;
  // The test for a UUID below needs `spellings`.
  const inner = isGlobalId ? { ...context, isBrief: false } : context;
  for (const candidate of [...readLiteral(id, inner), ...readBare(id, inner)]) {
    // A global ID's bytes are text, so they are not a UUID even if there are 16 of them.
    if (!isGlobalId || !candidate.reading.spellings?.uuid) found.push(candidate);
  }
  readApiKey(id, context, found);
  readPrefixed(id, context, found);
  return rank(found);
}
