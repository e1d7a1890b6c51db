import { codeOf, isIncreasing, NOT_IDS, times } from '@ids/testing';
import { fromBytes, version } from '@ids/uuid';
import fc from 'fast-check';
import * as reference from 'typeid-js';
import { expect, it } from 'vitest';
import { defineTypeId, isValidTypeId, parseTypeId, typeIdFromUuid, typeid } from '../src/index.js';

const SUFFIX = '01h455vb4pex5vsknk084sn02q';
const prefix = fc.oneof(
  fc.constantFrom('', 'a', 'a'.repeat(63)),
  fc.stringMatching(/^[a-z][a-z_]{0,20}[a-z]$/),
);

it('reads the known value', () => {
  expect(parseTypeId(`prefix_${SUFFIX}`)).toEqual({
    prefix: 'prefix',
    suffix: SUFFIX,
    uuid: '01890a5d-ac96-774b-bcce-b302099a8057',
  });
});

it('agrees with typeid-js both ways, on any 128 bits', () => {
  fc.assert(
    fc.property(prefix, fc.uint8Array({ minLength: 16, maxLength: 16 }), (prefix, bytes) => {
      const theirs = reference.TypeID.fromUUIDBytes(prefix, bytes);
      const uuid = fromBytes(bytes);
      expect(typeIdFromUuid(prefix, uuid)).toBe(theirs.toString());
      expect(parseTypeId(theirs.toString(), prefix)).toEqual({
        prefix,
        suffix: theirs.getSuffix(),
        uuid,
      });
      const ours = typeid(prefix);
      expect(reference.TypeID.fromString(ours).toUUID()).toBe(parseTypeId(ours).uuid);
      expect(isValidTypeId(reference.typeid(prefix).toString(), prefix)).toBe(true);
    }),
  );
});

it('generates increasing version 7 UUIDs', () => {
  const ids = times(10_000, typeid);
  expect([isIncreasing(ids), ids[0].length, version(parseTypeId(ids[0]).uuid)]).toEqual([
    true,
    26,
    7,
  ]);
});

it('rejects bad prefixes', () => {
  for (const bad of ['User', 'v2', '_a', 'a_', '_', 'é', 'a b', 'a\n', 'a'.repeat(64)]) {
    expect([() => typeid(bad), () => defineTypeId(bad)].map(codeOf)).toEqual([
      'INVALID_OPTION',
      'INVALID_OPTION',
    ]);
    expect(isValidTypeId(`${bad}_${SUFFIX}`)).toBe(false);
  }
});

it('is valid exactly when it parses', () => {
  const near = [
    `_${SUFFIX}`,
    `a${SUFFIX}`,
    SUFFIX.toUpperCase(),
    `8${SUFFIX.slice(1)}`,
    `${SUFFIX.slice(0, 25)}u`,
    `${SUFFIX}\n`,
    '',
  ];
  for (const id of [...NOT_IDS, ...near])
    expect([isValidTypeId(id), codeOf(() => parseTypeId(id))]).toEqual([false, 'INVALID_ID']);
  for (const expected of ['order', '']) {
    expect([
      isValidTypeId(`user_${SUFFIX}`, expected),
      codeOf(() => parseTypeId(`user_${SUFFIX}`, expected)),
    ]).toEqual([false, 'INVALID_ID']);
  }
});

it('defines a kind of TypeID', () => {
  const user = defineTypeId('user');
  expect([user.generate(), `user_admin_${SUFFIX}`, SUFFIX].map(user.is)).toEqual([
    true,
    false,
    false,
  ]);
  expect(user.parse(`user_${SUFFIX}`)).toEqual({ prefix: 'user', id: SUFFIX });
  expect([SUFFIX, `user_${SUFFIX}`].map(defineTypeId('').is)).toEqual([true, false]);
});

it('makes distinct IDs for a Date, and leaves the order of new IDs alone', () => {
  const user = defineTypeId('user');
  const dates = [new Date(0), new Date(1.7e9), new Date(2e12), new Date(2e12)];
  const ids = [...dates.map(user.generate), ...dates.map((date) => typeid('user', date))];
  expect(ids.map(user.decodeTime)).toEqual([...dates, ...dates].map(Number));
  expect(new Set(ids).size).toBe(8);
  expect(user.decodeTime(user.generate())).toBeLessThanOrEqual(Date.now());
  expect(codeOf(() => user.generate(new Date(Number.NaN)))).toBe('INVALID_TIME');
});
