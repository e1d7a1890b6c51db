import { inspect } from '@ids/inspect';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatTime } from '../src/output/reading-json.js';
import { ids } from './run.js';

const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const NANO_ID = 'V1StGXR8_Z5jdHi6B-myT';

it('says which piece of a URL each reading is of, and which readings are guesses', () => {
  const { stdout } = ids(['inspect', `https://app.example.com/docs/${NANO_ID}/2?user=${UUID}`]);
  expect(
    stdout
      .split('\n')
      .filter((line) => /^\S/.test(line))
      .slice(1),
  ).toEqual([
    '3 pieces may be IDs. Best evidence first:',
    UUID,
    '2 readings fit, and the ID does not say which is right. Likeliest first:',
    '1. UUID version 7 (time-ordered)',
    '2. ULID, stored as a UUID (a guess)',
    NANO_ID,
    'The text does not show its format. One guess:',
    'Nano ID',
    '2',
    'The text does not show its format. One guess:',
    'A number',
  ]);
});

it('writes the JSON that JSON.stringify would', () => {
  const inputs = [
    ...[UUID, `"${UUID}"`, `req-${UUID}`, NANO_ID, '175928847299117063', '20', 'J6wUSvnsQCTOFt-G'],
    ...[
      'user_01h455vb4pex5vsknk084sn02q',
      '7ZZZZZZZZZZZZZZZZZZZZZZZZZ',
      '7k3m-9qxd-2f44',
      '86Rf07',
    ],
    ...[
      'acme_0000000000000000000000000000002C8GjS',
      btoa('User:"\\'),
      `/é/${NANO_ID}?b=${btoa('User:42')}`,
    ],
  ];
  const toMatch = ({
    format,
    time,
    isPlausible,
    isGuess,
    piece,
    fields,
    description,
    spellings,
    note,
  }) => ({
    ...{ format, time: time === undefined ? time : new Date(time), isPlausible, isGuess, piece },
    ...{ ...fields, description, spellings, note },
  });
  expect(ids(['inspect', '--json', ...inputs]).lines).toEqual(
    inputs.map((input) => JSON.stringify({ input, matches: inspect(input).map(toMatch) })),
  );
});

it('formats any time as toISOString does', () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => {
      expect(formatTime(date.getTime())).toBe(date.toISOString());
    }),
  );
});
