// Keeps API keys out of messages.
import { defineApiKey } from '@ids/apikey';

/** The end of a prefix, then a body as long as a key's; or one that a message has cut short. */
const BODY = /(?<=[a-z\d]_)(?:[\dA-Za-z]{28,}|[\dA-Za-z]{5,}(?=\.\.\.))/g;
const CHECK_LENGTH = 6;
const [MIN_BODY_LENGTH, MAX_BODY_LENGTH] = [28, 134];

/** Mixed case is enough: a key that is mistyped or cut short fails its check, and still gives the key away. */
function mayBeKey(body: string): boolean {
  if (/[a-z]/.test(body) && /[A-Z]/.test(body)) return true;
  if (body.length < MIN_BODY_LENGTH || body.length > MAX_BODY_LENGTH) return false;
  // The check does not cover the prefix.
  return defineApiKey('any', { length: body.length - CHECK_LENGTH }).is(`any_${body}`);
}

/** The text with each API key in it as its hint, whatever stands before or after the key. */
export function hideKeys(text: string): string {
  if (!text.includes('_')) return text;
  return text.replace(BODY, (body) => {
    if (!mayBeKey(body)) return body;
    return body.length < MIN_BODY_LENGTH ? '…' : `…${body.slice(-4)}`;
  });
}
