// A claim ends with an error, and does not try for ever, where the store cannot give it a slot.
import { expect, it } from 'vitest';
import { leaseSnowflake, memoryStore } from '../src/index.js';

it('rejects a second layout in a namespace, also when both are stored at once', async () => {
  const store = memoryStore();
  const results = await Promise.allSettled([
    leaseSnowflake({ store, epoch: 0, timestampBits: 42, machineIdBits: 9 }),
    leaseSnowflake({ store }),
  ]);
  expect(results).toMatchObject([{ status: 'fulfilled' }, { reason: { code: 'INVALID_OPTION' } }]);
  await results[0].value.release();
});

it('stops retrying on a store that rejects each write', async () => {
  const store = memoryStore();
  await (await leaseSnowflake({ store })).release();
  const refusing = { read: (...range) => store.read(...range), swap: async () => false };
  await expect(leaseSnowflake({ store: refusing })).rejects.toMatchObject({
    code: 'LEASE_UNAVAILABLE',
    message: 'the lease store rejected 256 writes in a row',
  });
});
