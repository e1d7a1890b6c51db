// The forms of ObjectIds, Snowflakes and KSUIDs.
import * as ksuids from '@ids/ksuid';
import * as objectids from '@ids/objectid';
import * as snowflakes from '@ids/snowflake';
import { fromHex, toHex } from '../binary.js';
import { type Form, matching } from './form.js';

export const otherForms = (): Form[] => [
  {
    name: 'hex',
    family: 'objectid',
    length: 24,
    test: objectids.isValid,
    read: (text) => text,
    write: (hex) => hex.toLowerCase(),
    expected: '24 hex digits',
  },
  {
    name: 'slim',
    family: 'objectid',
    length: 16,
    fitsAnyText: true,
    test: matching(/^[\w-]{16}$/),
    read: (text) => objectids.fromSlim(text),
    write: (hex) => objectids.toSlim(hex),
  },
  {
    name: 'xid',
    family: 'objectid',
    length: 20,
    // Text with only hex digits is a number, or part of a hash.
    hasShape: matching(/[g-v]/),
    test: matching(/^[0-9a-v]{19}[0g]$/),
    read: objectids.fromXid,
    write: objectids.toXid,
  },
  {
    name: 'decimal',
    family: 'snowflake',
    hasShape: matching(/^\d{1,20}$/),
    test: (text) => /^\d{1,20}$/.test(text) && BigInt(text) >> 64n === 0n,
    read: snowflakes.snowflakeToString,
    write: (id) => id,
    expected: 'a whole number below 2^64',
  },
  {
    name: 'tsid',
    family: 'snowflake',
    length: 13,
    // PHP's `uniqid` is 13 hex digits in lower case.
    hasShape: (text) => !/^\d*[a-f][\da-f]*$/.test(text),
    test: matching(/^[0-9A-F][0-9A-HJKMNP-TV-Z]{12}$/i),
    read: (text) => `${snowflakes.fromTsid(text)}`,
    write: snowflakes.toTsid,
  },
  {
    name: 'ksuid',
    family: 'ksuid',
    length: 27,
    // Text in one case is another ID, such as a ULID with a character too many.
    hasShape: (text) => /[a-z]/.test(text) && /[A-Z]/.test(text),
    test: ksuids.isValid,
    read: (text) => text,
    write: (id) => id,
    expected: '27 letters and digits, below 2^160',
  },
  {
    name: 'hex',
    family: 'ksuid',
    length: 40,
    test: matching(/^[0-9a-f]{40}$/i),
    read: (text) => ksuids.fromBytes(fromHex(text) as Uint8Array),
    write: (id) => toHex(ksuids.toBytes(id)),
    expected: '40 hex digits',
  },
];
