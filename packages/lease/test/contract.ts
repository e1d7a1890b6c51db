import { setTimeout as sleep } from 'node:timers/promises';
import { decodeTime, getMachineId, layouts } from '@ids/snowflake';
import { times } from '@ids/testing';
import { expect, it } from 'vitest';
import { leaseSnowflake } from '../src/index.js';
import { checkStore } from '../src/testing.js';

/** Past any doubt of a new server, and within the hour that a claim may be ahead of it. */
const TIME = Date.now() + 1_800_000;
let namespaces = 0;

/**
 * What every store must do. `getStore` returns the one under test, and `getUncapped` the same with no
 * cap, for holders whose clocks are set by hand. `crowd` is how many holders start at once.
 */
export function storeContract(getStore, getUncapped = getStore, crowd = 1024) {
  const fresh = (store = getStore()) => ({ store, namespace: `contract ${namespaces++}` });
  const codeOf = (promise) =>
    promise.then(
      () => 'resolved',
      (error) => error.code,
    );

  it('passes checkStore', async () => {
    await expect(checkStore(getStore())).resolves.toBeUndefined();
  });

  it('lets exactly one of many swaps win, and never a stale one', async () => {
    const { store, namespace } = fresh();
    const race = async (expected, tag) => {
      const won = await Promise.all(
        Array.from({ length: 30 }, (_, i) =>
          store.swap(namespace, 5, expected, `${tag} ${i}`, 60_000),
        ),
      );
      expect(won.filter(Boolean)).toHaveLength(1);
      return `${tag} ${won.indexOf(true)}`;
    };
    const first = await race(null, 'first');
    const second = await race(first, 'second');
    expect([
      await store.swap(namespace, 5, first, 'late', 0),
      await store.swap(namespace, 6, first, 'none', 0),
    ]).toEqual([false, false]);
    expect(await store.read(namespace, 0, 63)).toEqual([
      { slot: 5, record: second, expired: false },
    ]);
  });

  it('judges expiry by its own clock, and keeps an expired record', async () => {
    const { store, namespace } = fresh();
    const slot = 2 ** 52;
    await store.swap(namespace, slot, null, 'kept', 20);
    await sleep(60);
    expect(await store.read(namespace, slot, slot)).toEqual([
      { slot, record: 'kept', expired: true },
    ]);
  });

  it('takes a namespace as data only', async () => {
    const store = getStore();
    const names = [
      "x'); DROP TABLE ids_leases; --",
      '{a}',
      '{a}}',
      '{}',
      'a b\r\n',
      '%s $1 ]]',
      'é😀',
      'É😀',
      '*',
    ];
    const leases = await Promise.all(
      names.map((name) =>
        leaseSnowflake({ store, namespace: name + namespaces, machineIds: [3, 3] }),
      ),
    );
    namespaces++;
    expect(leases.map(({ machineId }) => machineId)).toEqual(names.map(() => 3));
    await Promise.all(leases.map((lease) => lease.release()));
  });

  it(`leases all of ${crowd} machine IDs at once, and rejects the next until one is released`, async () => {
    const options = { ...fresh(), ttlMs: 120_000, machineIds: [0, crowd - 1] };
    const leases = await Promise.all(times(crowd, () => leaseSnowflake(options)));
    expect(new Set(leases.map((lease) => getMachineId(lease.nextId()))).size).toBe(crowd);
    expect(await codeOf(leaseSnowflake(options))).toBe('LEASE_UNAVAILABLE');
    await leases[7].release();
    leases.push(await leaseSnowflake(options));
    expect(leases[crowd].machineId).toBe(leases[7].machineId);
    await Promise.all(leases.map((lease) => lease.release()));
  });

  it('keeps a region to its range', async () => {
    const options = { ...fresh(), machineIds: [510, 513] };
    const leases = await Promise.all(times(4, () => leaseSnowflake(options)));
    expect(leases.map(({ machineId }) => machineId).sort()).toEqual([510, 511, 512, 513]);
    expect(await codeOf(leaseSnowflake(options))).toBe('LEASE_UNAVAILABLE');
    await Promise.all(leases.map((lease) => lease.release()));
  });

  it('remembers the layout of a namespace, and rejects another', async () => {
    const options = fresh();
    await (await leaseSnowflake(options)).release();
    await expect(leaseSnowflake({ ...options, ...layouts.discord })).rejects.toThrow(
      /epoch must be new Date\(1704067200000\)/,
    );
    await (await leaseSnowflake({ ...options, sequenceBits: 12 })).release();
  });

  it('hands unused time back at a release, to a holder whose clock is behind', async () => {
    const options = { ...fresh(getUncapped()), acceptRisks: ['data-loss'], machineIds: [0, 0] };
    const first = await leaseSnowflake({ ...options, now: () => TIME });
    first.nextId();
    await first.release();
    const second = await leaseSnowflake({ ...options, now: () => TIME - 3_600_000 });
    expect(decodeTime(second.nextId())).toBe(TIME + 1);
    await second.release();
  });

  it('starts after the whole grant of a holder that vanished', async () => {
    const { store, namespace } = fresh(getUncapped());
    // Format version 1, as it is stored.
    const layout =
      '{"epoch":1704067200000,"timestampBits":41,"machineIdBits":10,"sequenceBits":12,"timeUnitMs":1,"sequenceFirst":false}';
    await store.swap(namespace, -1, null, `{"version":1,"layout":${layout}}`, 0);
    await store.swap(
      namespace,
      0,
      null,
      `{"version":1,"holder":"gone","revision":8,"grantedUntil":${TIME + 500}}`,
      0,
    );
    const lease = await leaseSnowflake({
      store,
      namespace,
      machineIds: [0, 0],
      acceptRisks: ['data-loss'],
      now: () => TIME,
    });
    expect(decodeTime(lease.nextId())).toBe(TIME + 501);
    await lease.release();
    const [{ record }] = await store.read(namespace, 0, 0);
    expect(record).toBe(`{"version":1,"holder":null,"revision":10,"grantedUntil":${TIME + 501}}`);
  });

  it.each([
    '{"version":2,"holder":null,"revision":1,"grantedUntil":5}',
    '{"version":1}',
    'null',
    'x',
  ])('leaves the unreadable record %s alone', async (record) => {
    const { store, namespace } = fresh();
    await store.swap(namespace, 0, null, record, 0);
    await expect(leaseSnowflake({ store, namespace, machineIds: [0, 0] })).rejects.toThrow(
      'format version 1',
    );
    expect((await store.read(namespace, 0, 0))[0].record).toBe(record);
  });
}
