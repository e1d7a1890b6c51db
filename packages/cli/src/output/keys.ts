// Masks API keys in output. Messages mask anything that may be a key. Text that users need verbatim,
// such as a file name or the `input` field of JSON, masks only what is almost certainly a key.
import { type ApiKeyDefinition, defineApiKey } from '@ids/apikey';

/** The part of a key after its prefix: full length, or cut short by the `...` of a message. */
const BODY = /(?<=[a-z\d]_)(?:[\dA-Za-z]{28,}|[\dA-Za-z]{5,}(?="?\.\.\.))/g;
/** Words in camel case, with any digits. About one random body in 100,000 matches. */
const WORDS = /^[a-z]*(?:[A-Z][a-z]+|\d)*$/;
const CHECK_LENGTH = 6;
const [MIN_BODY_LENGTH, DEFAULT_BODY_LENGTH, MAX_BODY_LENGTH] = [28, 36, 134];

const definitions: ApiKeyDefinition[] = [];
/** The parts of file and column names that look like a key's body, but are not one. */
const bodiesInNames = new Set<string>();

function isMixedCase(body: string): boolean {
  return /[a-z]/.test(body) && /[A-Z]/.test(body);
}

/** Whether the body starts with a key that has a valid checksum. Other characters may follow the key. */
function hasChecksum(body: string): boolean {
  for (let length = Math.min(body.length, MAX_BODY_LENGTH); length >= MIN_BODY_LENGTH; length--) {
    // The checksum does not cover the prefix.
    definitions[length] ??= defineApiKey('any', { length: length - CHECK_LENGTH });
    if (definitions[length].is(`any_${body.slice(0, length)}`)) return true;
  }
  return false;
}

/** Whether the body is a valid key, or a key of the default length with a character wrong, missing or added. */
function isKey(body: string): boolean {
  const isMistyped =
    Math.abs(body.length - DEFAULT_BODY_LENGTH) <= 1 && isMixedCase(body) && !WORDS.test(body);
  return isMistyped || hasChecksum(body);
}

/** Mixed case is enough: a key that is mistyped or cut short fails its checksum, but is still a secret. */
function mayBeKey(body: string): boolean {
  if (!isMixedCase(body)) return hasChecksum(body);
  // A message may have cut the name short.
  for (const known of bodiesInNames) if (known.startsWith(body)) return false;
  return true;
}

function mask(text: string, shouldMask: (body: string) => boolean): string {
  if (!text.includes('_')) return text;
  return text.replace(BODY, (body) => {
    if (!shouldMask(body)) return body;
    return body.length < MIN_BODY_LENGTH ? '…' : `…${body.slice(-4)}`;
  });
}

/** Replaces anything that may be an API key with its hint. Use it for messages. */
export function hideKeys(text: string): string {
  return mask(text, mayBeKey);
}

/** Replaces only valid and mistyped API keys with their hints. Use it for text that should stay verbatim. */
export function hideDefiniteKeys(text: string): string {
  return mask(text, isKey);
}

/** Registers file or column names, so that `hideKeys` leaves them verbatim unless they contain a key. */
export function registerNames(names: string[]): void {
  for (const body of names.join(' ').match(BODY) ?? []) if (!isKey(body)) bodiesInNames.add(body);
}

/** Registers the names in a line that may be a header. It may be data instead, so only words are registered. */
export function registerHeader(names: string[]): void {
  for (const body of names.join(' ').match(BODY) ?? [])
    if (WORDS.test(body) && !isKey(body)) bodiesInNames.add(body);
}
