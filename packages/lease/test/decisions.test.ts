// The pure decisions of the holder and the protocol, each at the edges of its cases.
import { resolveLayout } from '@ids/snowflake';
import { codeOf } from '@ids/testing';
import { describe, expect, it } from 'vitest';
import { Clock } from '../src/holder/clock.js';
import { hurryMs, restMs, retryMs } from '../src/holder/pace.js';
import { nextStamp } from '../src/holder/stamp.js';
import { nextState } from '../src/holder/states.js';
import { horizonOf, risingFloor } from '../src/protocol/bounds.js';
import { grantEnd, tickAfter } from '../src/protocol/grant.js';
import { judge } from '../src/protocol/judge.js';
import { decodeLayout, decodeLease, encodeLayout, encodeLease } from '../src/protocol/records.js';
import { isInReach, toSlot } from '../src/protocol/slots.js';
import { readStatus } from '../src/protocol/store-status.js';
import { deadlineOf } from '../src/stores/deadline.js';

describe('the time of the next ID', () => {
  const grant = { isBounded: false, from: 100, until: 200, lapsesAt: 300 };
  const use = (time, floor, shouldRenew = false) => ({ kind: 'use', time, floor, shouldRenew });
  const past = { kind: 'past-grant' };
  const capped = { isBounded: true };

  // The floor is 100, and was 50 ahead of the clock.
  it.each([
    ['is the clock', {}, 120, -1, use(120, 100)],
    ['is the floor while the clock is behind', {}, 99, -1, use(100, 100)],
    ['may be the end of the grant', {}, 200, -1, use(200, 100)],
    ['is never past the grant', {}, 201, -1, past],
    ['is never a floor that is past the grant', { until: 99 }, 50, -1, past],
    ['may be borrowed up to the end', {}, 120, 200, use(120, 100)],
    ['is never borrowed past the end', {}, 120, 201, past],
    ['may be the moment of the lapse', { lapsesAt: 150 }, 150, -1, use(150, 100)],
    ['is never past the lapse', { lapsesAt: 150 }, 151, -1, past],
    ['may be past the lapse while the clock is not', { lapsesAt: 60 }, 60, -1, use(100, 100)],
    ['moves on from a spent tick, ahead of the clock', {}, 51, 101, use(101, 101)],
    ['gets no further ahead than it began', {}, 50, 101, use(100, 100)],
    ['leaves the floor once the clock has met it', {}, 100, 101, use(100, 100)],
    ['never lowers the floor', {}, 60, 99, use(100, 100)],
    ['never raises the floor past the grant', { until: 100 }, 51, 101, past],
    ['needs no renewal up to halfway, under a cap', capped, 150, -1, use(150, 100)],
    ['needs one past halfway', capped, 151, -1, use(151, 100, true)],
    ['needs one when it borrows past halfway', capped, 120, 151, use(120, 100, true)],
  ])('%s', (_, change, clock, neededTick, expected) => {
    const progress = Object.freeze({ floor: 100, lead: 50, neededTick });
    expect(nextStamp({ ...grant, ...change }, progress, clock)).toEqual(expected);
  });
});

describe("a holder's state", () => {
  const EVENTS = [
    'timer-fired',
    'grant-ran-short',
    'grant-not-renewable',
    'store-granted',
    'store-failed',
    'release-called',
  ];

  it.each([
    ['resting', 'renewing hurrying resting resting resting released'],
    ['hurrying', 'renewing hurrying hurrying hurrying hurrying released'],
    ['renewing', 'renewing renewing claiming resting retrying released'],
    ['claiming', 'claiming claiming claiming resting retrying released'],
    ['retrying', 'renewing retrying retrying retrying retrying released'],
    ['released', 'released released released released released released'],
  ])('moves from %s to: %s', (state, expected) => {
    expect(EVENTS.map((event) => nextState(state, event)).join(' ')).toBe(expected);
  });
});

describe("a record that is not the holder's last write", () => {
  const record = encodeLease({ holder: 'us', revision: 5, grantedUntil: 200 });
  const found = (holder, revision, grantedUntil, after) => ({
    holder,
    revision,
    grantedUntil,
    after,
  });

  it.each([
    ['is missing', true, undefined, 'doubtful', 'lost write'],
    ['is an older one of its own', true, found('us', 4, 300, 200), 'doubtful', 'lost write'],
    ["is a clone's, of the same revision", true, found('us', 5, 200), 'lost', 'clone'],
    ["is a clone's, of a later one", true, found('us', 6, 300, 200), 'lost', 'clone'],
    ["is a successor's", true, found('them', 6, 300, 200), 'displaced'],
    ["is a newcomer's, past the floor", true, found('them', 1, 300, 201), 'displaced'],
    ['was released at the end of the grant', true, found(null, 2, 200), 'displaced'],
    ['was released within the grant', true, found(null, 6, 199), 'lost'],
    ["is a newcomer's that overlaps", true, found('them', 1, 300, 199), 'lost', 'lost write'],
    ["is a newcomer's with no start", true, found('them', 5, 201), 'lost', 'lost write'],
    ["is a predecessor's", true, found('them', 4, 200, 0), 'doubtful', 'lost write'],
    ["is a successor's, with no bounds", false, found('them', 6, 300), 'lost'],
    [
      'was released by a newcomer, with no bounds',
      false,
      found(null, 2, 300),
      'lost',
      'lost write',
    ],
  ])('%s', (...[, isBounded, other, outcome, threat]) => {
    expect(judge(other, { holder: 'us', record, until: 200, isBounded })).toEqual({
      outcome,
      threat,
    });
  });
});

describe('the bounds', () => {
  it.each([
    [1, 34_000],
    [30_000, 34_000],
    [30_001, 34_001],
  ])('a TTL of %i has a horizon of %i', (ttlMs, horizon) => {
    expect(horizonOf(ttlMs)).toBe(horizon);
  });

  it.each([
    [900, 1100],
    [1000, 1100],
    [1003, 1101],
    [1199, 1199],
    [1200, 1200],
    [9000, 1200],
  ])('at %i, a takeover at 1000 with a horizon of 100 starts claims past %i', (now, floor) => {
    expect(risingFloor(1000, now, 100)).toBe(floor);
  });

  it.each([
    [Number.POSITIVE_INFINITY, -1, 130],
    [129, -1, 129],
    [129, 131, 131],
    [500, 129, 130],
  ])('under a cap of %d and with %i in use, 30 ms from 100 end at %i', (cap, inUse, end) => {
    expect(grantEnd(100, 30, cap, inUse)).toBe(end);
  });

  it.each([
    [1002, -1],
    [1003, 1013],
    [1012, 1013],
    [1013, 1023],
  ])('the tick after %i starts at %i', (time, tick) => {
    expect(tickAfter(time, { epoch: 1003, timeUnitMs: 10 })).toBe(tick);
  });

  it.each([
    [1000, 1000, 9000, true],
    [1001, 1000, 9000, false],
    [1500, 9000, 1000, true],
    [1501, 9000, 1000, false],
  ])('a grant to %i, a ceiling of %i and a cap of %i: in reach is %s', (end, ceiling, cap, is) => {
    expect(isInReach({ lease: { grantedUntil: end } }, ceiling, cap)).toBe(is);
  });
});

describe('the waits', () => {
  it.each([
    [false, 600, 10_000, 0],
    [true, 90_000, 10_000, 10],
    [true, 600, 200, 10],
    [true, -5, 10, 10],
  ])('bounded %s, with %i ms of room: rest %i, hurry %i', (isBounded, room, rest, hurry) => {
    const grant = { isBounded, from: 1000, until: 1000 + room };
    expect([restMs(grant, 30_000), hurryMs(grant)]).toEqual([rest, hurry]);
  });

  it.each([
    [300, 30, 1000],
    [5000, 500, 1667],
    [30_000, 1000, 5000],
  ])('a TTL of %i: retry %i, deadline %i', (ttlMs, retry, deadline) => {
    expect([retryMs(ttlMs), deadlineOf({ ttlMs })]).toEqual([retry, deadline]);
  });
});

describe("a holder's clock", () => {
  const HOST = 1_000_000;

  // Each reading is the store's time less the host's.
  it.each([
    [[0], 0, [false]],
    [[50_000], 0, [false]],
    [[-30_000], 0, [false]],
    [[-30_001], -30_001, [true]],
    [[-40_000, -44_000], -40_000, [true, false]],
    [[-40_000, -36_000], -40_000, [true, false]],
    [[-40_000, -44_001], -44_001, [true, false]],
    [[-40_000, -35_999], -35_999, [true, false]],
    [[-40_000, -30_000], 0, [true, false]],
  ])('after the readings %j is shifted by %i', (offsets, shift, alarms) => {
    const clock = new Clock(() => HOST);
    expect(offsets.map((offset) => clock.setCap(HOST + offset, HOST, 34_000))).toEqual(alarms);
    expect([clock.read(), clock.cap()]).toEqual([HOST + shift, HOST + offsets.at(-1) + 34_000]);
    clock.clearCap();
    expect([clock.read(), clock.cap()]).toEqual([HOST, Number.POSITIVE_INFINITY]);
  });
});

describe("a store's status", () => {
  const NOW = 10_000_000;
  const ceiling = NOW + 3_600_000 + 5000;
  const read = (told, hostTime = NOW) =>
    readStatus(
      { leaseStatus: told && (async () => told) },
      { clock: new Clock(() => hostTime), ttlMs: 1000, alarms: { review() {} } },
    );

  it.each([
    [undefined, { isBounded: false, floor: -1, ceiling: Number.POSITIVE_INFINITY }],
    [{ now: NOW }, { isBounded: false, floor: -1, ceiling }],
    [
      { now: NOW, lostAt: NOW - 2, bounded: true },
      { isBounded: true, floor: NOW + 33_999, ceiling },
    ],
  ])('%j means %j', async (told, expected) => {
    expect(await read(told)).toEqual({ lostAt: told?.lostAt, ...expected });
  });

  it('allows a host to be an hour ahead, and no more', async () => {
    await read({ now: NOW }, NOW + 3_600_000);
    await expect(read({ now: NOW }, NOW + 3_600_001)).rejects.toMatchObject({
      code: 'LEASE_UNAVAILABLE',
      message: expect.stringMatching(/02:46:40.000Z; got .*03:46:40.001Z/),
    });
  });
});

describe('a record', () => {
  const whole = { version: 1, holder: 'a', revision: 2, grantedUntil: 3 };

  it('is written as every release reads it', () => {
    const layout = resolveLayout();
    expect(encodeLease({ tag: 't', after: 1, grantedUntil: 3, revision: 2, holder: 'a' })).toBe(
      '{"version":1,"holder":"a","revision":2,"grantedUntil":3,"after":1,"tag":"t"}',
    );
    expect(decodeLayout(encodeLayout(layout))).toEqual(layout);
  });

  it.each([
    ['a', false, false],
    ['a', true, true],
    [null, false, true],
  ])('of holder %j, expired %s, is free: %s', (holder, expired, isFree) => {
    const lease = { ...whole, holder };
    const record = JSON.stringify(lease);
    expect(toSlot(7, { record, expired })).toEqual({ machineId: 7, record, lease, isFree });
  });

  it('that is missing is a free slot with no past', () => {
    const lease = { holder: null, revision: 0, grantedUntil: -1 };
    expect(toSlot(7, undefined)).toEqual({ machineId: 7, record: null, lease, isFree: true });
  });

  it.each([
    '',
    'null',
    ...[
      { version: 2 },
      { holder: 1 },
      { holder: undefined },
      { revision: 1.5 },
      { grantedUntil: '3' },
    ].map((change) => JSON.stringify({ ...whole, ...change })),
  ])('%j is an error, never a free slot', (text) => {
    expect([codeOf(() => decodeLease(text)), codeOf(() => decodeLayout(text))]).toEqual(
      Array(2).fill('LEASE_UNAVAILABLE'),
    );
  });

  it('that is unreadable is quoted in part', () => {
    expect(() => decodeLease('x'.repeat(300))).toThrow(/format version 1; got x{200}$/);
    expect(codeOf(() => decodeLayout('{"version":1,"layout":{}}'))).toBe('LEASE_UNAVAILABLE');
  });
});
