// Calls that must not succeed by accident.
import { expect, it } from 'vitest';
import { ids } from './run.js';

it.each([
  ['validate uuid --version 7', 1],
  ['validate uuid -V', 2],
  ['validate nanoid -VStGXR8_Z5jdHi6B-myT', 2],
  ['inspect -VStGXR8_Z5jdHi6B-myT', 2],
  ['valdate --version', 2],
  ['ulid --version', 2],
  ['uuid --version', 2],
])('ids %s does not print the version', (call, status) => {
  expect(ids(call, 'bad\n')).toMatchObject({
    status,
    stdout: expect.not.stringMatching(/^\d+\.\d+\.\d+/),
  });
});

it.each(['V', 'a', 'c', 'f', 'h', 'u', 's', '-X'])(
  'shows a hint for an ID that starts with -%s',
  (start) => {
    expect(ids(`validate nanoid -${start}1tGXR8_Z5jdHi6BQmy0`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('put -- before'),
    });
  },
);

it.each([
  [
    'range ulid --from 1630240936 --to now',
    'looks like seconds, but is read as Unix milliseconds: 1970-01-19',
  ],
  ['range objectid --from 20240501 --to now', 'looks like a date, but is read as Unix seconds'],
  ['ulid --time 2024', 'looks like a date'],
  ['uuid v7 --time 163024093600000', 'looks like microseconds'],
  ['range uuid --from 2024-05-01 --to 2024-05-31', 'ends at the start of that day'],
  ['validate nanoid --preset base66 package.json', '--file'],
])('ids %s warns', (call, warning) => {
  expect(ids(call)).toMatchObject({ status: 0, stderr: expect.stringContaining(warning) });
});

it("shows a hint for a file's name in place of an ID", () => {
  expect(ids('inspect orders.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--file'),
  });
});

it('takes the calls of the uuid command', () => {
  expect(
    ['uuid v7', 'uuid -v 7', 'uuid --version 7', 'uuid v1', 'uuid']
      .map((call) => ids(call).stdout[14])
      .join(''),
  ).toBe('77714');
  expect(ids('uuid v5 www.example.com DNS').lines).toEqual([
    '2ed6657d-e927-568b-95e1-2665a8aea6a2',
  ]);
  expect(
    ['uuid v9', 'uuid v7 -v 4', 'uuid v4 name', 'uuid v5 name'].map((call) => ids(call).status),
  ).toEqual([2, 2, 2, 2]);
});

it('shows the plausible Snowflake layouts as a table, and says that one format fits only where it does', () => {
  expect(ids('inspect 175928847299117063').stdout).toMatch(
    /\n +twitter +2012-03-03T13:01:20.453Z +32 +7\n[\s\S]*implausible in mastodon, linkedin/,
  );
  expect(ids('inspect 01563e3a-b5d3-1676-8c61-efb99302bd5b').stdout).toMatch(
    /^.*\n\d readings fit.*\n\n1. ULID/,
  );
  expect(ids('inspect --layout twitter 20').stdout).not.toContain('2010');
});
