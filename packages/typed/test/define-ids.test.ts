import { codeOf, NOT_IDS } from '@ids/testing';
import { expect, it } from 'vitest';
import { defineId, defineIds, kindOf } from '../src/index.js';

const own = {
  prefix: 'own',
  is(value) {
    return value.startsWith(this.prefix);
  },
};
const team = defineId('team');
const ids = defineIds({ own, user: 'usr', team, bare: '' });

it('makes TypeIDs of strings, keeps definitions, and freezes only the whole', () => {
  expect(Object.keys(ids)).toEqual(['own', 'user', 'team', 'bare']);
  expect(ids.user.toUuid('usr_01h455vb4pex5vsknk084sn02q')).toBe(
    '01890a5d-ac96-774b-bcce-b302099a8057',
  );
  expect([ids.team === team, ids.own === own]).toEqual([true, true]);
  expect([ids, own].map(Object.isFrozen)).toEqual([true, false]);
});

it('names the kind of an ID, and no value makes it throw', () => {
  const values = ['own_1', ids.user.generate(), team.generate(), ids.bare.generate()];
  expect(values.map((value) => kindOf(ids, value))).toEqual(Object.keys(ids));
  expect([...NOT_IDS, 'usr_1'].filter((value) => kindOf(ids, value) !== undefined)).toEqual([]);
  expect([kindOf({ a: null }, 'a'), codeOf(() => kindOf('usr_1', ids))]).toEqual([
    undefined,
    'INVALID_OPTION',
  ]);
});

it.each([
  ['user', 'user'],
  ['user', 'user_admin'],
  ['user_admin', defineId('user')],
  [defineId('sk', { separator: '-' }), defineId('sk-live', { separator: '-' })],
  ['', ''],
  [defineId('us', { separator: '' }), 'user'],
  [defineId('us', { separator: '' }), defineId('user', { separator: '' })],
])('rejects prefixes that clash, and names both: %#', (first, second) => {
  const define = () => defineIds({ first, other: 'other', second });
  expect(codeOf(define)).toBe('INVALID_OPTION');
  expect(define).toThrow(/first and kinds.second|second and kinds.first/);
});

it('says why order and order_item clash', () => {
  expect(() => defineIds({ order: 'order', item: 'order_item' })).toThrow(
    'their types would overlap',
  );
});

it('takes prefixes that only start alike', () => {
  const alike = defineIds({ a: 'user', b: 'users', c: 'team_a', d: 'team_b' });
  expect(kindOf(alike, alike.b.generate())).toBe('b');
});

it('rejects what is no kind, and names its key', () => {
  for (const bad of ['User', 5, null, undefined, { prefix: 'a' }, { is: () => true }])
    expect(() => defineIds({ bad })).toThrow(/^kinds\.bad must be/);
  for (const kinds of [null, undefined, 'user', ['user']])
    expect(codeOf(() => defineIds(kinds))).toBe('INVALID_OPTION');
});
