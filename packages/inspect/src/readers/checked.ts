// Readers for formats that have no time, but have a checksum or a similar internal check.
import { type ApiKeyDefinition, defineApiKey } from '@ids/apikey';
import { type CodeDefinition, defineCode } from '@ids/code';
import { verifyIdSync } from '@ids/legid';
import { Sqids } from '@ids/sqids';
import { type Reader, toCandidate } from '../evidence.js';
import { pictureOf } from '../reading.js';

const BITS_PER_SYMBOL = Math.log2(62);

/** The keys in one file usually have one definition. */
let lastKeys: { definition: ApiKeyDefinition; length: number } | undefined;

/** Returns the API key definition that matches `text`, if the key's checksum is valid. */
export function apiKeyDefinitionOf(text: string): ApiKeyDefinition | undefined {
  const at = text.indexOf('_');
  if (at < 0 || text.length - at <= 28) return undefined;
  const [, prefix, body] =
    /^([a-z0-9](?:[a-z0-9_]{0,61}[a-z0-9])?)_([0-9A-Za-z]{28,134})$/.exec(text) ?? [];
  if (!body) return undefined;
  if (lastKeys?.definition.prefix !== prefix || lastKeys.length !== body.length)
    lastKeys = {
      definition: defineApiKey(prefix, { length: body.length - 6 }),
      length: body.length,
    };
  return lastKeys.definition.is(text) ? lastKeys.definition : undefined;
}

export const readApiKey: Reader = (text, _, found) => {
  const keys = apiKeyDefinitionOf(text);
  if (!keys) return;
  const { prefix } = keys;
  const reading = {
    format: 'apikey' as const,
    description: 'API key',
    fields: { prefix, hint: keys.hint(text) },
    picture: pictureOf(
      text,
      ['prefix', prefix.length],
      ['', 1],
      ['random', text.length - prefix.length - 7],
      ['check', 6],
    ),
    note: 'its check matches; it is a secret, so revoke it if others have seen it',
  };
  const candidate = toCandidate(reading, 0, 'evidence');
  candidate.lead = `${prefix}_`;
  found.push(candidate);
};

export const readLegid: Reader = (text, _, found) => {
  if (text.length < 9 || !verifyIdSync(text)) return;
  const picture = pictureOf(text, ['random and check digits, mixed', text.length]);
  const reading = {
    format: 'legid' as const,
    description: 'legid, with the default salt',
    picture,
    note: 'its check digits match',
  };
  found.push(toCandidate(reading, (text.length * BITS_PER_SYMBOL) / 2 + 4, 'evidence'));
};

let codes: CodeDefinition | undefined;

export const readCode: Reader = (text, context, found) => {
  // Accept only the stored and the displayed form. `normalize` is lenient, and would accept too
  // many words.
  if (text.length !== 12 && text.length !== 14) return;
  if (!/^(?:[\dA-Z]{12}|[\dA-Za-z]{4}(?:[- ][\dA-Za-z]{4}){2})$/.test(text)) return;
  // Twelve digits alone are a number, but a column of codes has a few of them.
  if (!context.isInColumn && /^\d+$/.test(text)) return;
  codes ??= defineCode();
  const code = codes.normalize(text);
  if (!code) return;
  const reading = {
    format: 'code' as const,
    description: 'Code to type, if its options are the defaults',
    spellings: { stored: code, shown: codes.format(code) },
    picture: pictureOf(code, ['random', 11], ['check', 1]),
    note: 'its check matches, as it does for one such text in 32',
  };
  found.push(toCandidate(reading, codes.bits + 2, 'fit', 1 / 32));
};

let standard: Sqids | undefined;

export const readSqids: Reader = (text, _, found) => {
  standard ??= new Sqids();
  const numbers = standard.decodeCanonical(text);
  if (!numbers?.length) return;
  const reading = {
    format: 'sqids' as const,
    description: 'Sqids ID, if its options are the defaults',
    fields: { numbers: numbers.join(' ') },
    picture: pictureOf(text, ['offset', 1], ['numbers', text.length - 1]),
    note: 'about one short word in 62 decodes by chance',
  };
  // The first character is determined by the rest. The extra bits are because any length fits, and
  // few systems keep the default options.
  found.push(toCandidate(reading, (text.length - 1) * BITS_PER_SYMBOL + 12, 'fit', 1 / 62));
};
