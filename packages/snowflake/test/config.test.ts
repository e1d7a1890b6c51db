import { resetState } from '@ids/core/non-secure';
import { codeOf, isIncreasing, times } from '@ids/testing';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import * as ids from '../src/index.js';

const NOW = 1_800_000_000_123;
const MAKERS = [ids.createGenerator, ids.createBackfill, ids.snowflake];

beforeEach(() => resetState());

describe('a machine ID', () => {
  it.each(MAKERS)('is required by %o, which names the three ways to get one', (make) => {
    for (const config of [undefined, {}, { machineId: process.env.UNSET }, { machineId: '' }])
      expect(() => make(config)).toThrow(/@ids\/lease.*machineIdFromHostname.*assign a number/);
  });

  it('is read from the config, as a number or as digits', () => {
    const made = [7, '7', 8].map((machineId) => ids.snowflake({ machineId }));
    expect([made.map((id) => ids.getMachineId(id)), new Set(made).size]).toEqual([[7, 7, 8], 3]);
  });

  it('is not needed by a layout with no bits for it', () => {
    expect(ids.isValidSnowflake(ids.snowflake(ids.layouts.mastodon), ids.layouts.mastodon)).toBe(
      true,
    );
  });
});

describe('snowflake(config)', () => {
  it('keeps one sequence if each call has a new config and a new clock function', () => {
    const made = times(50, () => BigInt(ids.snowflake({ machineId: 1, now: () => NOW })));
    expect([isIncreasing(made), ids.decodeTime(made[49])]).toEqual([true, NOW]);
  });

  it('sees each change to the config', () => {
    const config = { machineId: 1 };
    ids.snowflake(config);
    config.machineId = 2;
    expect(ids.getMachineId(ids.snowflake(config))).toBe(2);
    expect(codeOf(() => ids.snowflake({ machineID: 2 }))).toBe('INVALID_OPTION');
    expect(codeOf(() => ids.snowflake({ ...config, layout: undefined }))).toBe('INVALID_OPTION');
  });
});

describe('an epoch', () => {
  it.each([1_704_067_200, 2024, 1, 1e11 - 1])(
    'of %i must be a Date, which every function reads',
    (time) => {
      for (const use of [...MAKERS, ids.resolveLayout, (layout) => ids.isValid(1n, layout)])
        expect(() => use({ machineId: 1, epoch: time })).toThrow(`new Date(${time})`);
      const epoch = new Date(time);
      const resolved = ids.resolveLayout({ epoch });
      const id = ids.snowflake({ ...resolved, machineId: 1, now: () => NOW });
      expect([epoch, { epoch }, resolved].map((layout) => ids.decodeTime(id, layout))).toEqual([
        NOW,
        NOW,
        NOW,
      ]);
    },
  );

  it('is resolved to a number where a number is valid', () => {
    expect([0, 1e11].map((time) => ids.resolveLayout(new Date(time)).epoch)).toEqual([0, 1e11]);
  });

  it.each([
    [NOW, 'INVALID_OPTION'],
    [new Date(NOW - 59_999), 'INVALID_OPTION'],
    [NOW - 60_000, 'nothing thrown'],
    [NOW - 123, 'nothing thrown'],
  ])('of %j, which is recent, has the outcome %s', (epoch, outcome) => {
    vi.spyOn(Date, 'now').mockReturnValue(NOW);
    for (const make of MAKERS) expect(codeOf(() => make({ machineId: 1, epoch }))).toBe(outcome);
    expect(codeOf(() => ids.createGenerator({ machineId: 1, epoch, now: () => NOW }))).toBe(
      'nothing thrown',
    );
  });
});

it("lets a reader take a generator's config or a lease's options", () => {
  const config = { ...ids.layouts.discord, machineId: 1, maxWaitMs: 5 };
  const id = ids.snowflake(config);
  expect(
    [config, { ...config, store: {}, ttlMs: 5 }].map((layout) => ids.getMachineId(id, layout)),
  ).toEqual([1, 1]);
});
