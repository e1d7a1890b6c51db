// The forms of 128-bit IDs.
import { encodeUuid, isBase32, isUuid } from '@ids/core/format';
import { isValidTypeId, parseTypeId, typeIdFromUuid } from '@ids/typed';
import * as uuids from '@ids/uuid';
import { fromHex, readBytes, toHex } from '../binary.js';
import { type Form, matching } from './form.js';
import { otherShortForms } from './short.js';

function hyphenate(hex: string): string {
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}

export function uuidToHex(uuid: string): string {
  return (
    uuid.slice(0, 8) + uuid.slice(9, 13) + uuid.slice(14, 18) + uuid.slice(19, 23) + uuid.slice(24)
  );
}

/**
 * Reads 16 bytes from a literal, from hex, or from UUID-shaped text, which a program that ignores
 * byte order may write.
 */
function bytesIn(text: string): Uint8Array | undefined {
  const bytes =
    readBytes(text) ?? fromHex(isUuid(text as unknown) ? uuidToHex(text) : text.slice(0, 34));
  return bytes?.length === 16 ? bytes : undefined;
}

function vendor(order: uuids.VendorOrder): Form {
  return {
    name: order,
    family: 'uuid',
    length: -1,
    test: (text) => bytesIn(text) !== undefined,
    read: (text) => uuids.fromVendorBytes(bytesIn(text) as Uint8Array, order),
    write: (uuid) => toHex(uuids.toVendorBytes(uuid, order)),
    expected: '16 bytes, in hex or in base64',
  };
}

const GREATEST_BASE58 = 'YcVfxkQb6JRzqk5kF2tNLv';

export const uuidForms = (): Form[] => [
  {
    name: 'uuid',
    family: 'uuid',
    length: 36,
    test: isUuid,
    isDistinct: true,
    read: (text) => text,
    write: (uuid) => uuid.toLowerCase(),
    expected: 'hex digits grouped 8-4-4-4-12',
  },
  {
    name: 'ulid',
    family: 'uuid',
    length: 26,
    test: isBase32,
    read: uuids.fromBase32,
    write: uuids.toBase32,
  },
  {
    name: 'hex',
    family: 'uuid',
    length: 32,
    test: matching(/^[0-9a-f]{32}$/i),
    read: hyphenate,
    write: (uuid) => uuidToHex(uuid).toLowerCase(),
    expected: '32 hex digits',
  },
  {
    name: 'base58',
    family: 'uuid',
    length: 22,
    test: (text) => /^[1-9A-HJ-NP-Za-km-z]{22}$/.test(text) && text <= GREATEST_BASE58,
    read: (text) => uuids.fromShort(text),
    write: (uuid) => uuids.toShort(uuid),
  },
  {
    name: 'base64url',
    family: 'uuid',
    length: 22,
    test: matching(/^[\w-]{21}[AQgw]$/),
    read: uuids.fromBase64Url,
    write: uuids.toBase64Url,
  },
  {
    name: 'typeid',
    family: 'uuid',
    // A TypeID without a prefix is read as a ULID, which has the same value.
    hasShape: (text) => text[text.length - 27] === '_',
    test: (text) => isValidTypeId(text),
    prefixOf: (text) => text.slice(0, -27),
    read: (text) => parseTypeId(text).uuid,
    write: (uuid, prefix) => typeIdFromUuid(prefix, uuid),
  },
  {
    name: 'base64',
    family: 'uuid',
    length: 24,
    hasShape: (text) => text.endsWith('=='),
    test: matching(/^[A-Za-z0-9+/]{21}[AQgw]==$/),
    read: (text) => encodeUuid(readBytes(text) as Uint8Array),
    write: (uuid) => `${uuids.toBase64Url(uuid).replaceAll('-', '+').replaceAll('_', '/')}==`,
    expected: '22 symbols, the last one of A, Q, g and w, then ==',
  },
  {
    name: 'decimal',
    family: 'uuid',
    // A shorter number is more likely to be hex or a Snowflake.
    hasShape: (text) => text.length > 32 && /^\d+$/.test(text),
    test: (text) => /^\d{1,39}$/.test(text) && BigInt(text) >> 128n === 0n,
    read: (text) => hyphenate(BigInt(text).toString(16).padStart(32, '0')),
    write: (uuid) => `${BigInt(`0x${uuidToHex(uuid)}`)}`,
    expected: 'a whole number below 2^128',
  },
  vendor('dotnet'),
  vendor('mysql'),
  vendor('java'),
  ...otherShortForms(),
];

/**
 * Returns the version of a lower-case RFC 9562 UUID, or 0 if it has no valid version and variant.
 */
export function versionOf(uuid: string): number {
  const version = uuid.charCodeAt(14) - 48;
  const variant = uuid[19];
  const hasVariant = variant === '8' || variant === '9' || variant === 'a' || variant === 'b';
  return hasVariant && version <= 8 ? version : 0;
}
