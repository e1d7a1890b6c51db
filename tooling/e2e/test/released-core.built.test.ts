// A pinned format keeps the core that it was tested with, so an app may load two major versions.
import * as core from '@ids/core';
import { resetState } from '@ids/core/non-secure';
import { nanoid } from '@ids/nanoid';
import { objectId } from '@ids/objectid';
import { createBackfill, createGenerator } from '@ids/snowflake';
import { constantBytes, isIncreasing } from '@ids/testing';
import { importRelease } from '@ids/testing/releases';
import { sortableId } from '@ids/ulid';
import { v6, v7 } from '@ids/uuid';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const TIME = 1_800_000_000_000;
const released = importRelease(
  ...['core/src/index.ts', 'nanoid/src/generate.ts', 'objectid/src/generate.ts'],
  ...['snowflake/src/generator.ts', 'ulid/src/sortable.ts', 'uuid/src/v7.ts', 'uuid/src/v1-v6.ts'],
);
const copies = [released, { ...core, createGenerator, nanoid, objectId, sortableId, v6, v7 }];
/** Runs of different lengths, so that each copy also sees several of its own IDs in a row. */
const inTurn = (count, make) =>
  Array.from({ length: count }, (_, i) => make(copies[i % 7 < 3 ? 0 : 1]));

beforeEach(() => void vi.spyOn(Date, 'now').mockReturnValue(TIME));
afterEach(() => resetState());

it.each([
  (ids) => ids.v7(),
  (ids) => ids.v6(),
  (ids) => ids.sortableId(),
  (ids) => ids.createGenerator({ machineId: 7 }).nextId(),
])('keeps one order in %s', (make) => {
  expect(released.IdError).not.toBe(core.IdError);
  const before = inTurn(1000, make);
  vi.spyOn(Date, 'now').mockReturnValue(TIME + 1);
  expect(isIncreasing([...before, ...inTurn(1000, make)])).toBe(true);
});

it("shares the ObjectIds' counter, and their process value until either core reseeds", () => {
  const values = copies.map(({ reseed }) => {
    reseed();
    const ids = inTurn(1000, (each) => each.objectId());
    const counts = ids.map((id) => Number.parseInt(id.slice(18), 16));
    expect(counts).toEqual(counts.map((_, i) => (counts[0] + i) % 2 ** 24));
    return [...new Set(ids.map((id) => id.slice(8, 18)))];
  });
  expect([values[0].length, values[1].length, values[0][0] === values[1][0]]).toEqual([
    1,
    1,
    false,
  ]);
});

it('uses one random source, whichever core was passed it', () => {
  for (const [i, { setRandomSource }] of copies.entries()) {
    for (const each of copies) each.nanoid();
    setRandomSource(constantBytes(255 * i));
    expect(copies.map((each) => each.nanoid(2))).toEqual(Array(2).fill(['AA', '__'][i]));
  }
});

it("keeps a backfill and the release's generator apart", () => {
  const [backfill, { nextId }] = [createBackfill, released.createGenerator].map((make) =>
    make({ machineId: 7 }),
  );
  const ids = [backfill(TIME), nextId(), backfill(TIME), nextId(), nextId(), backfill(TIME)];
  expect(new Set(ids).size).toBe(6);
});
