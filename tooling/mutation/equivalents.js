// The mutants that no test can catch, because no call gives another result. `survivors.js` has the
// form of a row, and `pnpm test:mutation` prints the first two parts of any that is missing.

const TEXT = '"Stryker was here!"';
const SHORTCUT = 'It is a shortcut: the general path gives the same result, more slowly.';
const SIZED = 'The array grows as it is filled. The size only saves time.';
const UNREAD = 'The first value is replaced before it is read.';
const UNDRAWN = 'No generation is `undefined`, so the first call fills in every field.';
const PAST_END = 'A typed array ignores a write past its end.';
const IN_MAPS = 'A tick that is not in the list is counted in a Map, more slowly.';
const EARLY = 'Every grant reaches far past 1 ms after 1970, so 1 limits nothing, as -1 does not.';
const SENT = 'The `take` before it has set `sent`. Only the type checker needs the `?.`.';

/** @type {Record<string, import('./survivors.js').Equivalent[]>} */
export const EQUIVALENTS = {
  'packages/core/src/host/realm.ts': [
    ['false', 'true', 'It is only compared with `getRandomValues`, which is never a boolean.'],
  ],
  'packages/core/src/order/sequence.ts': [
    [
      'i < counterCodes.length',
      'i <= counterCodes.length',
      'The successor of the greatest symbol is never read.',
    ],
    ["'0'", '""', UNREAD],
  ],
  'packages/core/src/order/sortable.ts': [
    ["'carry'", '""', "Every value but 'throw' carries."],
    ['size === headLength', 'false', SHORTCUT],
    ['headLength === 16 && size === 22', 'false', SHORTCUT],
  ],
  'packages/core/src/random/ready-text.ts': [
    ["''", TEXT, '`next` is past the end of any short text, so none of it is taken.'],
    [
      'size < CHUNK_LENGTH',
      'size <= CHUNK_LENGTH',
      'A chunk that is taken whole has nothing left to take.',
    ],
  ],
  'packages/core/src/random/sampler.ts': [
    ['new Array<number>(count)', 'new Array()', SIZED],
    ['(base & (base - 1)) === 0', 'false', SHORTCUT],
    ['{', '{}', SHORTCUT],
    ['found < count', 'true', 'It then sets the length that the array already has.'],
    ['found < count', 'found <= count', 'It then sets the length that the array already has.'],
    [
      '!random && size > 0 && size <= MAX_TAKE && 256 % alphabet.codes.length === 0',
      'false',
      SHORTCUT,
    ],
    ['size <= MAX_TAKE', 'size < MAX_TAKE', SHORTCUT],
    ['256 % alphabet.codes.length', '256 * alphabet.codes.length', SHORTCUT],
    ['{', '{}', SHORTCUT],
  ],
  'packages/core/src/random/uuid-text.ts': [
    ['CHUNK_LENGTH / 4', 'CHUNK_LENGTH * 4', 'Only the start of a longer array is decoded.'],
    ['CHUNK_LENGTH / 4', 'CHUNK_LENGTH * 4', PAST_END],
    ['at < CHUNK_LENGTH / 4', 'at <= CHUNK_LENGTH / 4', PAST_END],
    ['at < CHUNK_LENGTH', 'at <= CHUNK_LENGTH', PAST_END],
    ["''", TEXT, UNREAD],
  ],

  'packages/code/src/define.ts': [
    ['[]', '["Stryker was here"]', UNREAD],
    ['is(typed)', 'false', SHORTCUT],
  ],
  'packages/cuid2/src/generate.ts': [
    ['!Number.isSafeInteger(value) || value < 0', 'true', SHORTCUT],
    ['value < 0', 'value <= 0', 'Both paths write 0 as "0".'],
    [
      '{ count: 0, fingerprint: [0], drawnIn: -1 }',
      '{}',
      'The first call fills in the fields. Only `count` stays unset, where `counter` replaces it.',
    ],
    ['[0]', '[]', UNREAD],
  ],
  'packages/entropy/src/presets.ts': [
    ['last?.bits !== bits || last.alphabet !== alphabet', 'true', SHORTCUT],
  ],
  'packages/legid/src/generate.ts': [['new Array<number>(count)', 'new Array()', SIZED]],
  'packages/nanoid/src/distributed.ts': [
    ["{ text: '', drawnIn: -1 }", '{}', UNDRAWN],
    ["''", TEXT, UNREAD],
  ],
  'packages/nanoid/src/non-secure.ts': [['left > 0', 'left >= 0', 'It adds an empty block.']],
  'packages/nanoid/src/presets.ts': [['new Array<string>(count)', 'new Array()', SIZED]],
  'packages/snowflake/src/backfill.ts': [
    ['timeShift <= 32 && Number(timeShift) + geometry.timestampBits <= 64', 'false', SHORTCUT],
    ['timeShift <= 32', 'timeShift < 32', SHORTCUT],
    [
      'Number(timeShift) + geometry.timestampBits <= 64',
      'Number(timeShift) + geometry.timestampBits < 64',
      SHORTCUT,
    ],
    ['!fitsWord', 'true', SHORTCUT],
  ],
  'packages/snowflake/src/decimal.ts': [
    ["''", TEXT, UNREAD],
    ['at >= 0', 'true', '`codes[-1]` is no nine, so the loop ends there too.'],
  ],
  'packages/snowflake/src/generate.ts': [
    ['{ id: 0, drawnIn: -1 }', '{}', UNDRAWN],
    ['-1', '+1', UNREAD],
  ],
  'packages/snowflake/src/generator.ts': [
    ['-1', '+1', `Of \`#clock\`. ${UNREAD}`],
    ['-1', '+1', `Of \`#successor\`. ${UNREAD}`],
    ['this.#sequence === this.#successor && !this.#geometry.sequenceFirst', 'false', SHORTCUT],
    ['this.#sequence + 1', 'this.#sequence - 1', SHORTCUT],
    ['clock < least', 'true', '`wait` gives back at once a tick that is late enough.'],
    ['clock < least', 'clock <= least', '`wait` gives back at once a tick that is late enough.'],
    ['lane.tick !== this.#tick', 'true', SHORTCUT],
  ],
  'packages/snowflake/src/lane.ts': [
    ['-1', '+1', 'Of `clock`. A first ID in tick 0 then goes back, but past no used tick.'],
    ['-1', '+1', 'Of `sequence`. The first ID begins a tick, and so takes sequence 0.'],
    ['sequence > lane.peak', 'sequence >= lane.peak', 'It then sets the peak to what it is.'],
  ],
  'packages/snowflake/src/stopwatch.ts': [
    ['() => 0', '() => undefined', 'Each time waited is then `NaN`, which exceeds no limit.'],
  ],
  'packages/snowflake/src/tick-counts.ts': [
    ['-1', '+1', IN_MAPS],
    ['tick > this.#latest', 'false', IN_MAPS],
    ['tick > this.#latest', 'tick <= this.#latest', IN_MAPS],
    ['{', '{}', IN_MAPS],
    ['tick === this.#latest', 'false', SHORTCUT],
    ['found < tick', 'found <= tick', 'The line before has returned if they are equal.'],
  ],

  'packages/lease/src/holder/alarms.ts': [
    [
      'this.#onError?.(error as Error)',
      'this.#onError(error as Error)',
      'The `catch` takes the error from calling a missing handler.',
    ],
  ],
  'packages/lease/src/holder/granted-generator.ts': [
    ['-1', '+1', UNREAD],
    ['-1', '+1', EARLY],
  ],
  'packages/lease/src/holder/stamp.ts': [
    ['floor < neededTick', 'floor <= neededTick', 'It then raises the floor to what it is.'],
  ],
  'packages/lease/src/protocol/attempt.ts': [['-1', '+1', EARLY]],
  'packages/lease/src/protocol/claim.ts': [['attempt.sent?.record', 'attempt.sent.record', SENT]],
  'packages/lease/src/protocol/judge.ts': [
    ['resumesAfter !== undefined', 'true', 'The comparison after it is false for `undefined`.'],
  ],
  'packages/lease/src/protocol/search.ts': [['attempt.sent?.record', 'attempt.sent.record', SENT]],
  'packages/lease/src/protocol/slots.ts': [
    [
      'found?.expired',
      'found.expired',
      'A slot that is not found has no holder, so it is not read.',
    ],
  ],
  'packages/lease/src/protocol/store-status.ts': [
    ['lostAt !== undefined', 'true', 'The comparison after it is false for `undefined`.'],
  ],
};
