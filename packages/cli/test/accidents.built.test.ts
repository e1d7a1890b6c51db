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
  ['range ulid --to now --from', 1630240936, ['2021-08-29T12:42:16', '1970-01-19T20:50:40.936']],
  ['range objectid --to now --from', 20240501, ['2024-05-01T00:00:00', '1970-08-23T06:21:41']],
  ['ulid --time', 2024, ['2024-01-01T00:00:00', '1970-01-01T00:00:02.024']],
  ['ulid --time', 202405011230, ['2024-05-01T12:30:00', '1976-05-31T15:36:51.230']],
  [
    'range ulid --from 0 --to',
    2 ** 48 - 1,
    ['1978-12-02T19:29:36.710', '+010889-08-02T05:31:50.655'],
  ],
  ['objectid --time', '1630240936000000000', ['2021-08-29T12:42:16']],
  ['range uuid --from 0 --to', '2024-05-31', ['2024-05-31T23:59:59.999', '2024-05-31T00:00:00']],
])('ids %s %s is an error, and accepts each time that it suggests', (call, given, expected) => {
  const { status, stdout, stderr } = ids(`${call} ${given}`);
  const times = stderr.match(/\S+T\d[\d:.Z]+/g);
  expect([status, stdout, times]).toEqual([
    2,
    '',
    expected.map((time) => expect.stringContaining(time)),
  ]);
  for (const time of times) expect(ids(`${call} ${time}`).status).toBe(0);
});

it.each(['nanoid', 'nanoid --prefix é -a я😀', 'compact', 'compact --sequential', 'cuid2'])(
  'ids validate %s requires the length that the same flags generate',
  (call) => {
    const input = ids(call).stdout + ids(`${call} --size 30`).stdout;
    expect(ids(`validate ${call}`, input).lines).toEqual([expect.stringMatching(/^line 2: /)]);
    expect(ids(`validate ${call} --any-length`, input).status).toBe(0);
  },
);

it('decodes a Sqids ID that is not canonical only with --lenient', () => {
  expect(ids('sqids decode aho1e')).toMatchObject({ status: 1, stdout: '' });
  expect(ids('sqids decode --lenient aho1e')).toMatchObject({ status: 0, lines: ['4572721'] });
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
