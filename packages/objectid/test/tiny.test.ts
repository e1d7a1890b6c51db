import { seededRandom } from '@ids/core/non-secure';
import { constantBytes, looksUniform, stubRandomValues, times } from '@ids/testing';
import { ObjectId } from 'bson';
import { expect, it, vi } from 'vitest';

/** The generator of a new process. */
async function load() {
  vi.resetModules();
  return (await import('../src/tiny.js')).objectId;
}

it('is read by bson, and does not repeat when the clock stalls or goes back', async () => {
  const objectId = await load();
  const seconds = [1_350_508_407, 1_350_508_407, 0, 1_350_508_407, 2 ** 32 - 1];
  const ids = seconds.map((second) => {
    vi.spyOn(Date, 'now').mockReturnValue(second * 1000 + 999);
    return objectId();
  });
  expect(ids.map((id) => new ObjectId(id).toHexString())).toEqual(ids);
  expect(ids.map((id) => new ObjectId(id).getTimestamp() / 1000)).toEqual(seconds);
  expect([new Set(ids).size, new Set(ids.map((id) => id.slice(8, 18))).size]).toEqual([5, 4]);
});

it('does not repeat a copy of itself that was restored from the same snapshot', async () => {
  const clock = vi.spyOn(Date, 'now');
  const restored = [];
  for (const seed of [2, 3]) {
    const objectId = await load();
    stubRandomValues(seededRandom(1));
    clock.mockReturnValue(1000);
    objectId();
    stubRandomValues(seededRandom(seed));
    clock.mockReturnValue(2000);
    restored.push(...times(100, objectId));
  }
  expect(new Set(restored).size).toBe(200);
});

it('draws at the first ID, and wraps its counter without changing the process value', async () => {
  vi.stubGlobal('crypto', undefined);
  const objectId = await load();
  expect(objectId).toThrow(TypeError);
  stubRandomValues(constantBytes(255));
  vi.spyOn(Date, 'now').mockReturnValue(1000);
  expect(times(3, objectId).map((id) => id.slice(8))).toEqual([
    'ffffffffffffffff',
    'ffffffffff000000',
    'ffffffffff000001',
  ]);
});

it("has a uniform process value and counter's start", async () => {
  stubRandomValues(seededRandom(1));
  const ids = [];
  for (let i = 0; i < 200; i++) ids.push((await load())());
  for (let at = 8; at < 24; at++)
    expect(
      looksUniform(
        ids.map((id) => id[at]),
        16,
      ),
    ).toBe(true);
});

it('throws for an argument', async () => {
  const objectId = await load();
  for (const time of [0, new Date(), null]) expect(() => objectId(time)).toThrow(TypeError);
});
