// A generator's error names the argument, what was expected and what was received.
import { defineApiKey } from '@ids/apikey';
import { defineCode } from '@ids/code';
import { generateId } from '@ids/compact';
import { init } from '@ids/cuid2';
import * as entropy from '@ids/entropy';
import { customRandom, distributedId } from '@ids/nanoid';
import { objectIdFactory } from '@ids/objectid';
import { createGenerator } from '@ids/snowflake';
import { constantBytes } from '@ids/testing';
import { decodeSortableTime, sortableId, ulid } from '@ids/ulid';
import { v1, v7 } from '@ids/uuid';
import { expect, it } from 'vitest';

const [OPTION, SIZE, ID] = ['INVALID_OPTION', 'INVALID_SIZE', 'INVALID_ID'];
const key = (options) => defineApiKey('acme', options);
const flake = (config) => createGenerator({ machineId: 1, ...config });
const SORTABLE = 'id must be 16 to 64 Crockford symbols, the first at most 7';
const FLOAT = "random's result must be a number from 0 to below 1";

it.each([
  ['options must be an object', OPTION, () => key(5)],
  ['options must be an object', OPTION, () => key(null)],
  ['options must be an object', OPTION, () => key([])],
  ['random must be a function', OPTION, () => key({ random: 5 })],
  ['random bytes must be a Uint8Array', OPTION, () => key({ random: () => 5 }).generate()],
  ['length must be an integer from 22 to 128', SIZE, () => key({ length: 129 })],
  ['prefix must be 1 to 63 of a-z', OPTION, () => defineApiKey('A')],
  ['key must be acme_ and 134 symbols', ID, () => key({ length: 128 }).hash(null)],
  ['alphabet must be crockford or digits', OPTION, () => defineCode({ alphabet: 'hex' })],
  ['length must be an integer from 4 to 64', SIZE, () => defineCode({ length: 3 })],
  ['check must be a boolean', OPTION, () => defineCode({ check: 1 })],
  ['group must be an integer from 0 to 64', OPTION, () => defineCode({ group: -1 })],
  ['random must be a function', OPTION, () => defineCode({ random: 5 })],
  ['code must be valid', ID, () => defineCode().format('')],
  [
    'every code tried had a blocked word',
    OPTION,
    () => defineCode({ alphabet: 'digits', random: constantBytes(255) }).generate(),
  ],
  ['input must be a', OPTION, () => generateId({ input: 5 })],
  ['input must be left out of a', OPTION, () => generateId({ input: '', sequential: true })],
  ['sequential must be a boolean', OPTION, () => generateId({ sequential: 1 })],
  ['length must be an integer from 16', SIZE, () => generateId({ sequential: true, length: 15 })],
  ['length must be an integer from 1', SIZE, () => generateId({ length: -1 })],
  [FLOAT, OPTION, () => init({ random: () => '0.5' })()],
  [FLOAT, OPTION, () => init({ random: () => -0.5 })()],
  ["counter's result must be a number", OPTION, () => init({ counter: () => null })()],
  ['random must be a function', OPTION, () => init({ random: 5 })],
  ['counter must be a function', OPTION, () => init({ counter: 5 })],
  ['fingerprint must be a string', OPTION, () => init({ fingerprint: {} })],
  ['length must be an integer from 2 to 32', SIZE, () => init({ length: 1 })],
  ['options must be one of bits, total', OPTION, () => entropy.createGenerator({ total: 5 })],
  ['random must be a function', OPTION, () => entropy.createGenerator({ random: 5 })],
  ['length must be an integer from 1', SIZE, () => entropy.createGenerator({ length: -1 })],
  ['size must be an integer from 13', SIZE, () => distributedId(12)],
  ['size must be an integer from 0', SIZE, () => customRandom('ab', -1, constantBytes(0))],
  ['random must be a function', OPTION, () => customRandom('ab', 1, 5)],
  ['monotonic must be a boolean', OPTION, () => objectIdFactory({ monotonic: 1 })],
  ['clockMoveBackAction must be throw, wait', OPTION, () => flake({ clockMoveBackAction: '' })],
  ['maxWaitMs must be an integer', OPTION, () => flake({ maxWaitMs: -1 })],
  ['now must be a function', OPTION, () => flake({ now: 5 })],
  ['time must be a Date or Unix milliseconds', 'INVALID_TIME', () => ulid([])],
  ['size must be an integer from 16 to 64', SIZE, () => sortableId(15)],
  [SORTABLE, ID, () => decodeSortableTime(`8${'0'.repeat(16)}`)],
  [SORTABLE, ID, () => decodeSortableTime(['0'.repeat(16)])],
  ['clockseq must be an integer', OPTION, () => v1({ clockseq: 0x4000 })],
  ['node must be 6 bytes', OPTION, () => v1({ node: [1] })],
  ['nsecs must be an integer', OPTION, () => v1({ nsecs: 10_000 })],
  ['seq must be an integer', OPTION, () => v7({ seq: 2 ** 32 })],
])('%s (%s)', (start, code, call) => {
  expect(call).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(`^${start}`) }),
  );
});
