// Array methods call `f(value, index, list)`. The index must not be read as an option.
import * as compact from '@ids/compact';
import * as cuid2 from '@ids/cuid2';
import * as nanoid from '@ids/nanoid';
import * as snowflake from '@ids/snowflake';
import { encodeTime } from '@ids/ulid';
import * as uuid from '@ids/uuid';
import { describe, expect, it } from 'vitest';
import { CALLBACKS, SAMPLES } from './callbacks.js';

/** `Array.from` passes no list. In these, its index 0 would be a version, a length or an epoch. */
const THROWS_FOR_0 =
  /^load\('(?:snowflake'\)\.(?!.*(?:Tsid|String|stringToSnowflake|Parts|FromTimestamp)$)|uuid'\)\.isValid$|cuid2'\)\.isValid$|ulid'\)\.encodeTime$)/;
/** In these, 0 is a real offset or machine ID, so the index cannot be told from one. */
const TAKES_0 = /\.(?:stringify|snowflakeFromTimestamp)$/;

async function accepts(f, sample) {
  try {
    return Boolean(await f(sample)) || (await f(sample)) === 0;
  } catch {
    return false;
  }
}

/** A search or an inspector is compared by what it returns for the sample. */
const settle = (results, sample) =>
  Promise.all(
    results.map((each) =>
      typeof (each?.add ?? each) === 'function' ? (each.add ?? each)(sample) : each,
    ),
  );

describe.each(CALLBACKS)('$source', ({ source, f }) => {
  it('returns the same as a callback as when it is called directly', async () => {
    const verdicts = await Promise.all(SAMPLES.map((sample) => accepts(f, sample)));
    const accepted = SAMPLES.filter((_, i) => verdicts[i]);
    expect(accepted, 'add a sample for it, or list it in OTHERS').not.toEqual([]);
    for (const sample of accepted) {
      const list = Array(9).fill(sample);
      const expected = await settle(
        list.map((value) => f(value)),
        sample,
      );
      expect(await settle(list.map(f), sample)).toEqual(expected);
      if (THROWS_FOR_0.test(source))
        expect(() => Array.from(list, f)).toThrow('pass an arrow function');
      else if (!TAKES_0.test(source))
        expect(await settle(Array.from(list, f), sample)).toEqual(expected);
    }
  });
});

it('works on typed arrays', () => {
  const ids = BigUint64Array.of(1n << 22n, 2n << 22n);
  expect(ids.filter(snowflake.isValidSnowflake)).toEqual(ids);
  const times = Float64Array.of(1.8e12, 1.8e12);
  expect(Array.prototype.map.call(times, snowflake.lowerBound)).toEqual(
    [...times].map((time) => snowflake.lowerBound(time)),
  );
});

it('still reads a real second argument', () => {
  const id = uuid.v7();
  expect([uuid.isValid(id, 7), uuid.isValid(id, 4)]).toEqual([true, false]);
  expect(uuid.stringify([0, ...uuid.toBytes(id)], 1)).toBe(id);
  expect(snowflake.decodeTime(5n << 22n, 1e11)).toBe(1e11 + 5);
  expect(snowflake.isValidSnowflake(1n << 62n, 2e12, true)).toBe(true);
  expect([cuid2.isValid('abc', 3), cuid2.isValid('abc'), encodeTime(1, 2)]).toEqual([
    true,
    false,
    '01',
  ]);
  for (const { isValid } of [nanoid, compact])
    expect(() => isValid('abc', 1, 3)).toThrow('alphabet must be');
});
