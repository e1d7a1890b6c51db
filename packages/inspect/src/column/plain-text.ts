// A column that no format fits may still have one length.
import { isWords } from '../words.js';
import { describeLead, describeLength, type Judge } from './judge.js';
import { commonest, isMost, type Value } from './values.js';

/** Shorter text of one length is more likely a code, such as a country's, than an ID. */
const MIN_LENGTH = 5;
const PRINTABLE = /^[!-~]+$/;
/** The symbols of most IDs: those of base 64, and of its URL-safe form. */
const USUAL_SYMBOLS = /^[\w+/=-]+$/;
const EMAIL = /^[^@]+@[\w-]+(?:\.[\w-]+)+$/;

function leadOf(id: string): string {
  return /^[a-z]{2,16}(?:_[a-z]{2,16})?[-_]/i.exec(id)?.[0] ?? '';
}

/** Returns the judge of a column of random text or references of one length, if the values are that. */
export function judgeText(values: readonly Value[]): Judge | undefined {
  const usual = commonest(
    values.filter(({ id }) => PRINTABLE.test(id)),
    ({ id }) => id.length,
  );
  if (usual.length < 2 || !isMost(usual, values)) return undefined;
  const { length } = usual[0].id;
  const words = usual.filter(({ id }) => isWords(id));
  if (
    length < MIN_LENGTH ||
    isMost(
      words.filter(({ id }) => !/\d/.test(id)),
      usual,
    )
  )
    return undefined;
  const emails = usual.filter(({ id }) => EMAIL.test(id));
  const isRandom = !isMost(words, usual) && !isMost(emails, usual);
  const unusual = usual.filter(({ id }) => !USUAL_SYMBOLS.test(id));
  const alphabet = unusual.length > usual.length / 4 ? PRINTABLE : USUAL_SYMBOLS;
  const withLead = commonest(usual, ({ id }) => leadOf(id));
  const lead = withLead.length > 1 && isMost(withLead, usual) ? leadOf(withLead[0].id) : '';
  return {
    heading: {
      format: undefined,
      description: `${isRandom ? 'Random text' : 'Text'} of ${length} characters`,
      ...(lead && { prefix: lead.slice(0, -1) }),
    },
    check(id) {
      if (!id.startsWith(lead)) return { misfit: describeLead(leadOf(id), lead) };
      if (id.length !== length) return { misfit: describeLength(id.length, length) };
      return alphabet.test(id) ? {} : { misfit: 'it has a character that the others lack' };
    },
  };
}
