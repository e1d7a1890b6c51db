// Two properties of every generator: no random bit is used in two IDs, and no earlier random value
// affects an ID after a reseed. A run is replayed with one change, such as one flipped bit of the
// source. The IDs that differ are those that depend on it.
import { reseed, setRandomSource } from '@ids/core';
import { pool, take, takeView } from '@ids/core/format';
import { resetState, seededRandom } from '@ids/core/non-secure';
import { isIncreasing, times } from '@ids/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ENCODERS, GENERATORS, type Generator, SECRETS } from './generators.js';

const START = 1_750_000_000_000;
const FIRST_FILL = 1024;
const STREAMS = [1, 2, 3].map((seed) => seededRandom(seed)(22_000));
const ROWS = Object.entries(GENERATORS);
const realNow = Date.now;

let clock = START;
/**
 * The source's bytes, how many have been returned, and what a refill writes before it throws
 * halfway.
 */
let source: { bytes: Uint8Array; given: number; junk?: number };

function fill(target: Uint8Array): Uint8Array {
  const { junk, given, bytes } = source;
  if (junk !== undefined && given > 0 && target.length > 0) {
    source.junk = undefined;
    target.fill(junk, 0, target.length / 2);
    throw new Error('entropy ran dry');
  }
  target.set(bytes.subarray(given, given + target.length));
  source.given += target.length;
  return target;
}

/**
 * The core recognizes the platform's own function by its source text, and uses faster paths for it.
 */
const builtIn = Object.assign(fill.bind(null), {
  toString: () => 'function getRandomValues() { [native code] }',
});

const HOSTS = {
  "the platform's function": () => vi.stubGlobal('crypto', { getRandomValues: builtIn }),
  'a wrapper': () => vi.stubGlobal('crypto', { getRandomValues: fill }),
  setRandomSource: () => setRandomSource((size) => fill(new Uint8Array(size))),
};
type Host = keyof typeof HOSTS;
const HOST_NAMES = Object.keys(HOSTS) as Host[];

function begin(host: Host, bytes: Uint8Array, junk?: number): void {
  resetState();
  HOSTS[host]();
  source = { bytes, given: 0, junk };
  clock = START;
  Date.now = () => clock;
}

afterEach(() => {
  Date.now = realNow;
  resetState();
});

interface Scenario {
  host: Host;
  calls: Generator[];
  /** Milliseconds between calls. */
  tick: number;
  /** Bytes that are used up beforehand, so that the pool runs out during the calls. */
  skip: number;
}

const neighbour: Generator = { make: () => takeView(2).join() };

/** Returns each call's ID, and the source's position after it. The second refill throws. */
function play({ host, calls, tick, skip }: Scenario, bytes: Uint8Array, junk = 0x55) {
  begin(host, bytes, junk);
  take(skip);
  const cursors: number[] = [];
  let failures = 0;
  const ids = calls.map(({ make }) => {
    clock += tick;
    try {
      const id = make();
      cursors.push(take(0) + (source.given > FIRST_FILL ? FIRST_FILL : 0));
      return id;
    } catch (error) {
      if (!/getRandomValues failed|ran dry/.test(`${error}`)) throw error;
      failures++;
      // A smaller request may still fit in what is left of the pool.
      return neighbour.make();
    }
  });
  return { ids, cursors, failures };
}

function expectNoSharedBits(scenario: Scenario): void {
  const { calls, tick, skip } = scenario;
  const bytes = STREAMS[0].slice();
  const { ids, cursors, failures } = play(scenario, bytes);
  expect(failures).toBe(1);
  expect(play(scenario, bytes, 0xaa).ids, 'a failed refill shaped an ID').toEqual(ids);

  const keeps = calls[0].keeps === 'identity' || (calls[0].keeps === 'counter' && tick === 0);
  const unfed = new Set(ids.keys());
  // This flips bits, not bytes, because base 64 splits a byte between two symbols.
  for (let at = skip; at < (cursors.at(-1) as number) + 4; at++) {
    const bit = 1 << (STREAMS[1][at] & 7);
    bytes[at] ^= bit;
    const flipped = play(scenario, bytes);
    bytes[at] ^= bit;
    // If the flip changes whether a value is rejected, all later IDs use different bytes, so it is
    // skipped.
    if (flipped.cursors.some((cursor, i) => cursor !== cursors[i])) continue;
    const shaped = [...ids.keys()].filter((i) => flipped.ids[i] !== ids[i]);
    for (const i of shaped) unfed.delete(i);
    const isKept = keeps && shaped[0] === 0 && shaped.every((i) => calls[i] === calls[0]);
    if (shaped.length > 1 && !isKept) expect.fail(`byte ${at} feeds IDs ${shaped}`);
  }
  // For a short ID, every flip may have been of a bit that it does not use.
  const other = play(scenario, STREAMS[2]).ids;
  expect(
    [...unfed].filter((i) => other[i] === ids[i]),
    'IDs that no byte feeds',
  ).toEqual([]);
  expect(unfed.size).toBeLessThan(calls.length / 2);
}

describe('no bit of the source feeds two IDs, across refills that work and that fail,', () => {
  it.each(ROWS)('in %s', (_, generator) => {
    const calls = times(18, () => [generator, generator, neighbour]).flat();
    // A generator's counter or identity is drawn with its first ID, so the refill must come after
    // that.
    const skip = FIRST_FILL - firstDraw(generator) - 21;
    for (const tick of generator.keeps === 'counter' ? [0, 1] : [1]) {
      expectNoSharedBits({ host: "the platform's function", calls, tick, skip });
    }
  });

  it.each(HOST_NAMES)('with all formats mixed, on %s', (host) => {
    const calls = ROWS.map(([, row]) => row).filter(({ keeps }) => keeps !== 'identity');
    expectNoSharedBits({ host, calls: [...calls, ...calls], tick: 1, skip: FIRST_FILL / 2 });
  });
});

/** How many bytes a generator's first ID draws. */
function firstDraw({ make }: Generator): number {
  begin("the platform's function", STREAMS[0]);
  make();
  return take(0);
}

describe.each(HOST_NAMES)('on %s, nothing from before reseed() shapes an ID', (host) => {
  /**
   * Simulates one of two clones in the same millisecond. Each has a different history, and then
   * gets the same random bytes.
   */
  function clone({ make }: Generator, past: number, restore: () => void) {
    begin(host, STREAMS[past]);
    // Both pasts are long enough for an alphabet to have switched to pairs of symbols.
    const before = times(71 + 6 * past, () => make());
    source = { bytes: STREAMS[2], given: 0 };
    restore();
    return { before, after: times(30, () => make()) };
  }

  it.each(ROWS)('in %s', (_, generator) => {
    const { uncounted = (id: string) => id, isOrdered } = generator;
    const [first, second] = [0, 1].map((past) => clone(generator, past, reseed));
    expect(first.after.map(uncounted)).toEqual(second.after.map(uncounted));
    if (isOrdered) expect(isIncreasing([...first.before, ...first.after])).toBe(true);

    const control = [0, 1].map((past) => clone(generator, past, () => {}).after.map(uncounted));
    expect(control[0]).not.toEqual(control[1]);
  });
});

it.each(Object.entries(ENCODERS))('%s draws nothing', (_, encode) => {
  begin('a wrapper', STREAMS[0]);
  encode();
  expect(source.given).toBe(0);
});

describe.each(Object.entries(SECRETS))('%s', (_, make) => {
  it.each(HOST_NAMES)('depends only on bytes that %s returns during the call', (host) => {
    const [first, second] = [0, 1].map((past) => {
      begin(host, STREAMS[past]);
      take(1);
      make();
      // This is a clone that was not reseeded, whose platform returns new bytes.
      source = { bytes: STREAMS[2], given: 0 };
      return [make(), make()];
    });
    expect([first, first[0] === first[1]]).toEqual([second, false]);
  });

  it('wipes those bytes, also after a failure, and leaves the pool alone', () => {
    begin("the platform's function", STREAMS[0]);
    const filled = [];
    vi.stubGlobal('crypto', { getRandomValues: (target) => filled.push(target) && fill(target) });
    make();
    source.junk = 0x55;
    expect(make).toThrow('getRandomValues failed');
    expect(filled.length).toBeGreaterThan(1);
    expect([...filled, pool].some((bytes) => bytes.some(Boolean))).toBe(false);
  });
});
