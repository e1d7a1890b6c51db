import { codeOf } from '@ids/testing';
import { expect, it } from 'vitest';
import { memoryStore } from '../src/index.js';
import { createTableSql as mysqlTable } from '../src/stores/mysql.js';
import { createTableSql, postgresStore } from '../src/stores/postgres.js';
import { redisStore } from '../src/stores/redis.js';
import { checkStore } from '../src/testing.js';

const reading = (change) => (store) => ({
  read: async (...args) => change(await store.read(...args)),
});

it.each([
  ['only against the record', () => ({ swap: async () => true })],
  [
    'exactly one of many',
    (store) => ({
      async swap(namespace, slot, expected, ...rest) {
        const current = async () => (await store.read(namespace, slot, slot))[0]?.record ?? null;
        if ((await current()) !== expected) return false;
        await store.swap(namespace, slot, await current(), ...rest);
        return true;
      },
    }),
  ],
  [
    'inclusive',
    (store) => ({ read: (name, from, to) => store.read(name, from, Math.max(from, to - 1)) }),
  ],
  ['kept once it has expired', reading((slots) => slots.filter(({ expired }) => !expired))],
  ['only against the record', reading((slots) => slots.map((each) => ({ ...each, expired: 'f' })))],
  ['exact text', (store) => ({ read: (name, ...rest) => store.read(name.trim(), ...rest) })],
  [
    'Unix milliseconds',
    () => ({ leaseStatus: async () => ({ now: Math.floor(Date.now() / 1000) }) }),
  ],
])('checkStore names the rule of "%s"', async (rule, spoil) => {
  const store = memoryStore();
  await expect(checkStore({ ...store, ...spoil(store) })).rejects.toThrow(rule);
});

it('quotes a table as an identifier, and rejects an invalid name', () => {
  expect(createTableSql('My "app".x;y')).toContain('EXISTS "My ""app"""."x;y" (');
  expect(mysqlTable('a`b')).toContain('EXISTS `a``b` (');
  for (const table of ['', 'a.', 'a.b.c', 'a\0', 'x'.repeat(64), null, 5]) {
    expect(codeOf(() => postgresStore({ query() {} }, { table }))).toBe('INVALID_OPTION');
  }
});

it('makes stores as the callback of map', () => {
  const clients = Array(2).fill({ query() {}, eval() {} });
  expect([...clients.map(redisStore), ...clients.map(postgresStore)]).toHaveLength(4);
});
