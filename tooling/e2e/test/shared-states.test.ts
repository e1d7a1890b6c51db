// Copies of other versions find these states by name, and read their fields. Never change a row.
import { resetState } from '@ids/core/non-secure';
import { createId } from '@ids/cuid2';
import { getFingerprint } from '@ids/nanoid';
import { objectId } from '@ids/objectid';
import { createBackfill, snowflake } from '@ids/snowflake';
import { v1, v7 } from '@ids/uuid';
import { afterEach, expect, it } from 'vitest';

const FLAKE = 'snowflake 1704067200000,10,12,1,false,1';
const STATES = [
  ['cuid2', createId, 'count fingerprint drawnIn'],
  ['nanoid fingerprint', getFingerprint, 'text drawnIn'],
  ['objectid', objectId, 'bytes heldSeconds firstCount issued seededIn'],
  [FLAKE, () => snowflake({ machineId: 1 }), 'clock tick sequence first peak past'],
  [`${FLAKE} backfill`, () => createBackfill({ machineId: 1 })(Date.now()), 'counts span'],
  ['uuid v1', v1, 'time step latestTime latestStep third fourth drawnIn'],
  ['uuid v7', v7, 'time counter seededIn'],
];

afterEach(() => resetState());

it.each(STATES)('%s keeps its name and its fields', (name, make, fields) => {
  resetState();
  make();
  const { states } = globalThis[Symbol.for('@ids/realm')];
  expect(Object.keys(states[name])).toEqual(expect.arrayContaining(fields.split(' ')));
});
