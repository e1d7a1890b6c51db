// `@ids/lease/testing`: checks that a custom store follows the store contract.
import { checkFunction, IdError, randomString } from '@ids/core/format';
import { horizonOf } from './protocol/bounds.js';
import { encodeLease } from './protocol/records.js';
import type { LeaseStore } from './stores/contract.js';
import { answerWithin, sleep } from './timers.js';

const LONG_TTL_MS = 600_000;
const SHORT_TTL_MS = 50;
const RACERS = 20;
const PATIENCE_MS = 10_000;
const HOUR_MS = 3_600_000;

/** Tests one rule in a namespace of its own, and returns the actual and the expected result. */
type Rule = (store: LeaseStore, namespace: string) => Promise<[actual: unknown, expected: unknown]>;

async function contents(
  store: LeaseStore,
  namespace: string,
  from = 0,
  to = from,
): Promise<unknown[][]> {
  const found = [...(await store.read(namespace, from, to))].sort((a, b) => a.slot - b.slot);
  return found.map(({ slot, record, expired }) => [slot, record, expired]);
}

async function race(
  store: LeaseStore,
  namespace: string,
  expected: string | null,
): Promise<string[]> {
  const records = Array.from({ length: RACERS }, () => randomString(8));
  const won = await Promise.all(
    records.map((record) => store.swap(namespace, 0, expected, record, LONG_TTL_MS)),
  );
  return records.filter((_, i) => won[i]);
}

const RULES: Record<string, Rule> = {
  'a swap succeeds only against the record that it expects': async (store, namespace) => {
    const results: boolean[] = [];
    const steps: [string | null, string][] = [
      ['a', 'b'],
      [null, 'a'],
      [null, 'b'],
      ['A', 'b'],
      ['a', 'c'],
      ['a', 'd'],
    ];
    for (const [expected, record] of steps)
      results.push(await store.swap(namespace, 0, expected, record, LONG_TTL_MS));
    return [
      [results, await contents(store, namespace)],
      [[false, true, false, false, true, false], [[0, 'c', false]]],
    ];
  },
  'exactly one of many swaps wins': async (store, namespace) => {
    const first = await race(store, namespace, null);
    const second = await race(store, namespace, first[0] ?? null);
    return [
      [first.length, second.length, await contents(store, namespace)],
      [1, 1, [[0, second[0], false]]],
    ];
  },
  'a read returns the slots from `from` to `to`, inclusive, as numbers': async (
    store,
    namespace,
  ) => {
    const wide = 2 ** 52;
    for (const slot of [-1, 1, 2, 65, 66, wide])
      await store.swap(namespace, slot, null, 'x', LONG_TTL_MS);
    const reads = [
      contents(store, namespace, 2, 65),
      contents(store, namespace, -1),
      contents(store, namespace, wide),
    ];
    return [(await Promise.all(reads)).flat(), [2, 65, -1, wide].map((slot) => [slot, 'x', false])];
  },
  'a record is kept once it has expired, and a swap restarts its expiry': async (
    store,
    namespace,
  ) => {
    await store.swap(namespace, 0, null, 'old', SHORT_TTL_MS);
    let lapsed = await contents(store, namespace);
    // A store's clock may count whole seconds.
    for (let polls = 0; polls < 60 && lapsed[0]?.[2] === false; polls++) {
      await sleep(SHORT_TTL_MS, true);
      lapsed = await contents(store, namespace);
    }
    const isTaken = await store.swap(namespace, 0, null, 'new', LONG_TTL_MS);
    await store.swap(namespace, 0, 'old', 'new', LONG_TTL_MS);
    return [
      [lapsed, isTaken, await contents(store, namespace)],
      [[[0, 'old', true]], false, [[0, 'new', false]]],
    ];
  },
  'namespaces and records are exact text': async (store, namespace) => {
    const texts = ['', ' ', 'a', 'A', 'é😀', `'"\\ %s $1 ? {}`];
    for (const text of texts)
      await store.swap(namespace + text, 0, null, `{ "k": ${text} }`, LONG_TTL_MS);
    return [
      await Promise.all(texts.map((text) => contents(store, namespace + text))),
      texts.map((text) => [[0, `{ "k": ${text} }`, false]]),
    ];
  },
  'leaseStatus, if there is one, returns Unix milliseconds, and a steady lostAt': async (
    store,
    namespace,
  ) => {
    await store.swap(namespace, -1, null, 'x', LONG_TTL_MS);
    const first = await store.leaseStatus?.(namespace);
    await sleep(SHORT_TTL_MS, true);
    const { now = Date.now(), lostAt } = (await store.leaseStatus?.(namespace)) ?? {};
    return [
      [Number.isInteger(now) && Math.abs(now - Date.now()) < HOUR_MS, lostAt],
      [true, first?.lostAt],
    ];
  },
  'a store that has `lostAt` is `bounded`, and enforces the cap and the floor': async (
    store,
    namespace,
  ) => {
    const { now = 0, lostAt, bounded = false } = (await store.leaseStatus?.(namespace)) ?? {};
    if (lostAt === undefined || !bounded) return [bounded, lostAt !== undefined];
    const horizon = horizonOf(SHORT_TTL_MS);
    const grants = [
      [lostAt + horizon - 1, now + horizon],
      [lostAt + horizon, now + horizon + PATIENCE_MS],
      [lostAt + horizon, now + horizon],
    ];
    const results = grants.map(([after, grantedUntil], slot) => {
      const record = encodeLease({ holder: 'check', revision: 1, grantedUntil, after });
      return store.swap(namespace, slot, null, record, SHORT_TTL_MS);
    });
    return [await Promise.all(results), [false, false, true]];
  },
};

/**
 * Tests a store against the contract. It leaves a few records in namespaces that start with
 * `ids-check-`.
 *
 * @throws {IdError} `LEASE_UNSAFE`, with the rule that failed. `INVALID_OPTION` if the argument is
 *   not a store.
 */
export async function checkStore(store: LeaseStore): Promise<void> {
  checkFunction(store?.read, 'store.read');
  checkFunction(store.swap, 'store.swap');
  for (const [name, rule] of Object.entries(RULES)) {
    try {
      const results = await answerWithin(
        () => rule(store, `ids-check-${randomString(12)}`),
        PATIENCE_MS,
        true,
      );
      const [actual, expected] = results.map((each) => JSON.stringify(each));
      if (actual !== expected) throw new Error(`expected ${expected}; got ${actual}`);
    } catch (cause) {
      throw new IdError(
        'LEASE_UNSAFE',
        `the store breaks the rule that ${name}: ${(cause as Error)?.message}`,
        { cause },
      );
    }
  }
}
