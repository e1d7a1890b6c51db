import { constantBytes, times } from '@ids/testing';
import { describe, expect, it, vi } from 'vitest';
import { createSequence, reseed } from '../src/format.js';
import { firstCopy, recorder } from './copy.js';

const DIGITS = '0123456789';
const FORMAT = {
  timeLength: 2,
  timeSymbols: DIGITS,
  maxTime: 99,
  counterLength: 2,
  counterSymbols: DIGITS,
};

describe('a sequence', () => {
  function startingAt(seed, whenSpent, more = {}) {
    const next = createSequence({ ...FORMAT, seed: () => seed, pooled: false, whenSpent, ...more });
    return (time) => String.fromCharCode(...next(time));
  }

  it.each([
    ['starts at time 0', '42', [0, 0, 1], ['0042', '0043', '0142']],
    ['carries within the counter', '19', [5, 5], ['0519', '0520']],
    ['holds its time when the clock goes back', '00', [7, 3, 8], ['0700', '0701', '0800']],
    ['carries a spent counter into the time', '98', [5, 5, 5], ['0598', '0599', '0698']],
    ['uses its last time', '00', [99], ['9900']],
  ])('%s', (_, seed, clock, expected) => {
    expect(clock.map(startingAt(seed, 'carry'))).toEqual(expected);
  });

  it.each([
    ['throw', 5],
    ['carry', 99],
  ])('that is spent and set to %s throws at time %i', (whenSpent, time) => {
    const next = startingAt('99', whenSpent);
    next(time);
    expect(() => next(time)).toThrow(
      expect.objectContaining({
        code: 'OVERFLOW',
        message: `no greater ID is left in millisecond ${time}`,
      }),
    );
  });

  it('counts across gaps in the alphabet', () => {
    const next = startingAt('Az', 'carry', { counterSymbols: '5Az' });
    expect([3, 3, 1, 3, 3].map(next)).toEqual(['03Az', '03z5', '03zA', '03zz', '04Az']);
  });

  it('draws a new counter after a reseed, and stays in order', () => {
    const next = startingAt('42', 'carry', { pooled: true });
    const ids = times(3, () => {
      reseed();
      return next(3);
    });
    expect(ids).toEqual(['0342', '0442', '0542']);
  });

  it('on a source of its own leaves the platform alone', async () => {
    const core = await firstCopy();
    const { sizes, getRandomValues } = recorder();
    vi.stubGlobal('crypto', { getRandomValues });
    [1, 2, 3].map(core.createSequence({ ...FORMAT, seed: () => '00', pooled: false }));
    expect(sizes).toEqual([]);
  });
});

describe('a sortable ID', () => {
  async function atTime(time) {
    const core = await firstCopy();
    core.setRandomSource(constantBytes(1));
    vi.spyOn(Date, 'now').mockReturnValue(time);
    return core;
  }

  it.each([
    [2, 4],
    [2, 22],
    [14, 16],
    [14, 22],
  ])('with a counter of %i has the size %i', async (counterLength, size) => {
    const next = (await atTime(42)).createSortable({ ...FORMAT, counterLength });
    const counters = ['1', '2'].map((last) => last.padStart(counterLength, '1'));
    expect(times(2, () => next(size))).toEqual(
      counters.map((counter) => `42${counter}`.padEnd(size, '1')),
    );
  });

  it('shares its counter with generators of the same format only', async () => {
    const { createSortable } = await atTime(42);
    const formats = [FORMAT, FORMAT, { ...FORMAT, counterSymbols: 'abcd' }];
    expect(formats.map((format) => createSortable(format)(4))).toEqual(['4211', '4212', '42bb']);
  });
});
