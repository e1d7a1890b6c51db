import { resetState, seededRandom } from '@ids/core/non-secure';
import { codeOf, looksUniform, NOT_IDS, nearMisses, times } from '@ids/testing';
import * as reference from '@paralleldrive/cuid2';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import * as ids from '../src/index.js';

afterEach(() => resetState());

function counterFrom(first) {
  let next = first;
  return () => next++;
}

function floats(seed) {
  const bytes = seededRandom(seed);
  return () => new Uint32Array(bytes(4).buffer)[0] / 2 ** 32;
}

it.each([
  [0.5, 0, 'test', 24, 'nnqvdqdf93xqagyd32dwere6'],
  [0.999, 476_782_366, 'host', 32, 'z7lmt7yxdyj5ammdxpwyr24u3nqft8tx'],
])('returns the known ID for %d, %d and %s', (float, count, fingerprint, length, id) => {
  vi.spyOn(Date, 'now').mockReturnValue(1_700_000_000_000);
  expect(ids.init({ random: () => float, counter: () => count, fingerprint, length })()).toBe(id);
});

it('agrees with the original for the same clock and options', () => {
  const options = fc.record(
    {
      length: fc.integer({ min: 2, max: 32 }),
      fingerprint: fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
      count: fc.nat(),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.nat(2 ** 45), fc.nat(), options, (time, seed, { count, ...rest }) => {
      vi.spyOn(Date, 'now').mockReturnValue(time);
      const [ours, theirs] = [ids, reference].map(({ init }) =>
        times(
          3,
          init({
            ...rest,
            random: floats(seed),
            counter: count === undefined ? count : counterFrom(count),
          }),
        ),
      );
      expect(ours).toEqual(theirs);
    }),
  );
});

it("has the original's exports, constants and verdicts", () => {
  expect(Object.keys(ids)).toEqual(expect.arrayContaining(Object.keys(reference)));
  expect(ids.getConstants()).toEqual(reference.getConstants());
  const texts = [...nearMisses(ids.createId()), 'a', 'ab', 'a'.repeat(33), ...NOT_IDS];
  expect(texts.filter(ids.isCuid)).toEqual(texts.filter(reference.isCuid));
  expect([2, 24, 25].map((minLength) => ids.isCuid(ids.createId(), { minLength }))).toEqual([
    true,
    true,
    false,
  ]);
});

it('wants exactly one length in isValid', () => {
  const id = ids.init({ length: '10' })();
  expect([ids.isValid(id), ids.isValid(id, 10), ids.isValid(ids.createId())]).toEqual([
    false,
    true,
    true,
  ]);
  expect(NOT_IDS.filter((each) => ids.isValid(each))).toEqual([]);
});

it('is distinct and uniform on a frozen clock', () => {
  vi.spyOn(Date, 'now').mockReturnValue(5);
  resetState(1);
  const made = times(10_000, ids.createId);
  expect(new Set(made).size).toBe(made.length);
  expect([
    looksUniform(
      made.map((id) => id[0]),
      26,
    ),
    looksUniform(
      made.map((id) => id[23]),
      36,
    ),
  ]).toEqual([true, true]);
});

it.each([
  [{ length: 1 }, 'INVALID_SIZE'],
  [{ length: 33 }, 'INVALID_SIZE'],
  [{ length: 2.5 }, 'INVALID_SIZE'],
  [{ random: () => 1 }, 'INVALID_OPTION'],
  [{ random: seededRandom(1).bind(null, 1) }, 'INVALID_OPTION'],
  [{ counter: 5 }, 'INVALID_OPTION'],
  [{ counter() {} }, 'INVALID_OPTION'],
  [{ fingerprint: {} }, 'INVALID_OPTION'],
])('rejects the options %#', (options, code) => {
  expect(codeOf(() => ids.init(options)())).toBe(code);
});
