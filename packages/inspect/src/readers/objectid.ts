import { decodeTime, toSlim, toXid } from '@ids/objectid';
import { dated, PLAUSIBLE_SECOND_BITS, type Reader, type Support } from '../evidence.js';
import { formOf } from '../forms/index.js';
import { pictureOf, type Reading } from '../reading.js';
import { isWords } from '../words.js';

/** The years since 2005, as a share of the 136 that an ObjectId's time can express. */
const PLAUSIBLE_SHARE = 1 / 6;

/**
 * For each text length: the form, the reading's description, and the extra surprise for a rare
 * form.
 */
const FORMS_BY_LENGTH: Record<
  number,
  ['hex' | 'slim' | 'xid', Pick<Reading, 'format' | 'description' | 'note'>, number]
> = {
  24: ['hex', { format: 'objectid', description: 'ObjectId' }, 0],
  16: [
    'slim',
    {
      format: 'objectid',
      description: 'ObjectId, in the slim form',
      note: 'any 16 URL-safe symbols fit',
    },
    4,
  ],
  20: ['xid', { format: 'xid', description: 'XID' }, 2],
};

export const readObjectId: Reader = (text, context, found) => {
  if (!FORMS_BY_LENGTH[text.length]) return;
  const [name, { format, description, note }, rarity] = FORMS_BY_LENGTH[text.length];
  const form = formOf(name, 'objectid');
  if (!form.test(text)) return;
  const hex = form.read(text).toLowerCase();
  const reading = {
    format,
    description,
    time: decodeTime(hex),
    fields: { process: hex.slice(8, 18), counter: Number.parseInt(hex.slice(18), 16) },
    spellings: context.isInColumn ? undefined : { hex, slim: toSlim(hex), xid: toXid(hex) },
    picture: pictureOf(hex, ['time', 8], ['process', 10], ['counter', 6]),
    note,
  };
  // Any 16 symbols are a slim ObjectId. A long number is one in hex, and a long word can be an XID.
  const support: Support =
    name === 'slim' || (name === 'hex' ? /^\d+$/.test(text) : isWords(text))
      ? 'coincidence'
      : 'evidence';
  found.push(
    dated(reading, PLAUSIBLE_SECOND_BITS + 64 + rarity, support, context, PLAUSIBLE_SHARE),
  );
};
