import {
  fromBase64Url,
  fromBytes,
  fromShort,
  toBase32,
  toBase64Url,
  toBytes,
  toShort,
} from '@ids/uuid';
import { invalid } from '../failure.js';
import type { Form } from './format.js';

function form(
  name: string,
  width: number,
  read: Form['read'],
  write: (uuid: string) => string,
): Form {
  return {
    name,
    family: 'uuid',
    fits: (length) => length === width,
    read,
    write: (uuid) => write(uuid),
  };
}

function fromHex(text: string): string {
  return /^[0-9a-f]{32}$/i.test(text)
    ? fromBytes(Buffer.from(text, 'hex'))
    : invalid('must be 32 hex digits');
}

export const uuidForms: Form[] = [
  form(
    'uuid',
    36,
    (text) => fromBytes(toBytes(text)),
    (uuid) => uuid,
  ),
  form('hex', 32, fromHex, (uuid) => uuid.replaceAll('-', '')),
  form('base58', 22, (text) => fromShort(text), toShort),
  form('base64url', 22, fromBase64Url, toBase64Url),
];

/** Every spelling of 128 bits. */
export function spellingsOf(uuid: string): Record<string, string> {
  const spellings = uuidForms.map(({ name, write }) => [name, write(uuid, {})]);
  return { ...Object.fromEntries(spellings), ulid: toBase32(uuid) };
}
