import { seededRandom } from '@ids/core/non-secure';
import { isIncreasing, looksUniform, stubRandomValues, times } from '@ids/testing';
import * as original from 'uuid';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { decodeTime, toBytes, v7Factory } from '../src/index.js';

let tiny;
beforeEach(async () => {
  vi.resetModules();
  tiny = await import('../src/tiny.js');
  stubRandomValues(seededRandom(1));
});

/** Sets the clock, without a spy that records each call. */
const setClock = (time) => vi.stubGlobal('Date', { now: () => time });

/** For each of the 128 bits: `0` or `1` if it never changes, and `?` if it is set about half the time. */
function bitPattern(ids) {
  const all = ids.map(toBytes);
  return Array.from({ length: 128 }, (_, bit) => {
    const share = all.filter((bytes) => bytes[bit >> 3] & (128 >> (bit & 7))).length / ids.length;
    return Math.abs(share - 0.5) < 0.08 ? '?' : share;
  }).join('');
}

describe.each([4, 7])('v%i', (version) => {
  it('is accepted by uuid, in the form that it writes', () => {
    for (const id of times(500, tiny[`v${version}`]))
      expect([original.version(id), original.stringify(original.parse(id))]).toEqual([version, id]);
  });

  it.each([[{}], [null], [undefined, new Uint8Array(16)], [undefined, 0]])(
    'throws for the arguments %j',
    (...args) => {
      expect(() => tiny[`v${version}`](...args)).toThrow(TypeError);
    },
  );

  it('throws with no Web Crypto', () => {
    vi.stubGlobal('crypto', undefined);
    expect(tiny[`v${version}`]).toThrow(TypeError);
  });
});

it('v4 is exactly uniform over every byte value', () => {
  const ids = Array.from({ length: 256 }, (_, byte) => {
    stubRandomValues((size) => new Uint8Array(size).fill(byte));
    return tiny.v4();
  });
  expect(bitPattern(ids)).toBe(`${'?'.repeat(48)}0100${'?'.repeat(12)}10${'?'.repeat(62)}`);
  expect(
    ids
      .map((id) => id[0])
      .sort()
      .join(''),
  ).toBe([...'0123456789abcdef'].map((digit) => digit.repeat(16)).join(''));
});

it('v4 has independent digits', () => {
  const digits = times(2000, tiny.v4).flatMap((id) => id.slice(24).match(/../g));
  expect(looksUniform(digits, 256)).toBe(true);
});

describe('v7', () => {
  it("has the main entry's layout, in new milliseconds and within one", () => {
    const main = v7Factory({ random: seededRandom(2) });
    const [ours, theirs] = [tiny.v7, main].map((generate) =>
      Array.from({ length: 2048 }, (_, i) => {
        setClock(2 ** 47 + i);
        return [generate(), generate()];
      }),
    );
    expect(bitPattern(ours.flat())).toBe(bitPattern(theirs.flat()));
    const counterOf = (id) => {
      const bits = BigInt(`0x${id.replaceAll('-', '')}`);
      return (((bits >> 64n) & 0xfffn) << 20n) | ((bits >> 42n) & 0xf_ffffn);
    };
    expect(new Set(ours.map(([first, second]) => counterOf(second) - counterOf(first)))).toEqual(
      new Set([1n]),
    );
  });

  it('has the same time as uuid', () => {
    for (const msecs of [0, 1_645_557_742_000, 2 ** 48 - 1]) {
      setClock(msecs);
      expect(tiny.v7().slice(0, 15)).toBe(
        original.v7({ msecs, random: new Uint8Array(16) }).slice(0, 15),
      );
    }
  });

  it('increases while the clock stalls or goes back, and across a carry in the counter', () => {
    stubRandomValues((size) => new Uint8Array(size).fill(255));
    const ids = [5000, 5000, 10, 5001].flatMap((time) => {
      setClock(time);
      return times(300, tiny.v7);
    });
    expect(isIncreasing(ids)).toBe(true);
    expect(new Set(ids.map(decodeTime))).toEqual(new Set([5000, 5001]));
  });
});
