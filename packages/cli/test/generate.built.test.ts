import { isIncreasing } from '@ids/testing';
import { expect, it } from 'vitest';
import { version } from '../package.json';
import { ids, shell } from './run.js';

it.each([
  ['nanoid', /^[\w-]{21}$/],
  ['nanoid -s 12 --preset hexLower --prefix key', /^key_[0-9a-f]{12}$/],
  ['nanoid -a я😀"', /^[я😀"]{21}$/u],
  ['ulid', /^[0-7][0-9A-Z]{25}$/],
  ['uuid', /^.{14}4.{21}$/],
  ['uuid --v 1', /^.{14}1.{21}$/],
  ['snowflake --layout safeInteger', /^\d{13,16}$/],
  ['objectid', /^[0-9a-f]{24}$/],
  ['objectid --slim', /^[\w-]{16}$/],
  ['legid --salt pepper -s 20', /^\w{19,20}$/],
  ['token', /^[\w-]{43}$/],
  ['token --total 1e7 --risk 1e12 --preset safe32', /^\w{18}$/],
  ['compact --sequential --preset crockford', /^[0-9A-Z]{16}$/],
  ['cuid2 -s 10', /^[a-z][0-9a-z]{9}$/],
  ['ksuid', /^[0-9A-Za-z]{27}$/],
  ['apikey --prefix acme_live', /^acme_live_[0-9A-Za-z]{36}$/],
  ['typeid --prefix user', /^user_[0-9a-z]{26}$/],
])('ids %s makes distinct IDs that validate with the same options', (call, shape) => {
  const { status, lines, stdout, stderr } = ids(
    `${call} -n 200${call.startsWith('snowflake') ? ' --machine-id 1' : ''}`,
  );
  expect([status, stderr, lines.length, lines.filter((id) => !shape.test(id))]).toEqual([
    0,
    '',
    200,
    [],
  ]);
  expect(ids(`validate ${call} --unique`, stdout)).toMatchObject({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(ids(`validate ${call}`, 'no!such!id\n').status).toBe(1);
});

it.each(['ulid', 'uuid --v 6', 'uuid --v 7', 'snowflake --machine-id 1', 'objectid', 'typeid'])(
  'ids %s is in order, now and at a fixed time',
  (call) => {
    for (const time of ['', ' --time 2025-01-01']) {
      const { lines } = ids(`${call} -n 20000${time}`);
      expect([lines.length, isIncreasing(lines)]).toEqual([20_000, true]);
    }
  },
);

it.each([
  ['uuid --v 5 --namespace dns --name www.example.com', '2ed6657d-e927-568b-95e1-2665a8aea6a2'],
  ['compact --input user:42', 'OHycdJy0xa'],
  ['compact --input user:42 --alphabet crockford --json', '{"id":"2SWAYSZ8S8"}'],
  [
    'snowflake --layout discord --machine-id 32 --time 2016-04-30T11:18:25.796',
    '175928847299117056',
  ],
  [
    'snowflake --epoch 2020-01-01 --machine-id 0 --time 2023-02-03T00:22:22.222+02',
    '409111330960703488',
  ],
  ['sqids encode 1 2 3', '86Rf07'],
  ['sqids encode --no-blocklist 4572721', 'aho1e'],
  ['sqids encode --min-length 10 1,2,3', '86Rf07xd4z'],
  ['sqids decode 86Rf07 JExTR', '1 2 3\n4572721'],
  ['range ulid --from 0 --to 1', '00000000000000000000000000\n0000000001ZZZZZZZZZZZZZZZZ'],
  [
    'range objectid --from 16 --to 1970-01-01T00:01 --json',
    '{"lower":"000000100000000000000000","upper":"0000003cffffffffffffffff"}',
  ],
  ['range snowflake --epoch 0 --from 2 --to 3', '8388608\n16777215'],
  [
    'range uuid --from 1 --to 1',
    '00000000-0001-7000-8000-000000000000\n00000000-0001-7fff-bfff-ffffffffffff',
  ],
  [
    'range typeid --prefix a --from 0 --to 0',
    'a_0000000000e008000000000000\na_0000000000fzzvzzzzzzzzzzzz',
  ],
  ['-V', version],
])('ids %s', (call, expected) => {
  // A time with no zone is UTC, wherever the machine is.
  expect(ids(call, '', { TZ: 'Asia/Tokyo' })).toMatchObject({
    status: 0,
    stdout: `${expected}\n`,
    stderr: '',
  });
});

it.each([
  ['ulud', 'Did you mean ulid'],
  ['ulid --nope\x1b[2J', '\\u001b[2J'],
  ['ulid extra', 'too many arguments'],
  ['ulid -n -1', 'whole number'],
  ['ulid -n 1.5', 'whole number'],
  ['ulid --time 2024-02-30', 'Expected a time'],
  ['ulid --time 01/02/2024', 'Expected a time'],
  ['nanoid --alphabet hex', '--preset hexLower'],
  ['nanoid --alphabet 0-9', "'0123456789'"],
  ['snowflake', '--machine-id is required'],
  ['snowflake --machine-id 1 --epoch now', 'fixed time'],
  ['snowflake --machine-id 1 --epoch 5', '--epoch 1970-01-01T00:00:00.005Z'],
  ['nanoid --alphabet aab', 'duplicate'],
  ['nanoid --preset constructor', 'Allowed choices'],
  ['nanoid -s 2e6', 'INVALID_SIZE'],
  ['uuid --time 0', '--v 1, 6 or 7'],
  ['uuid --v 5', '--name and --namespace'],
  ['snowflake --machine-id 1024', 'from 0 to 1023'],
  ['objectid --time 1700000000000000', 'microseconds'],
  ['token --bits 64 -s 5', 'bits and length'],
  ['typeid --prefix User', 'prefix'],
  ['sqids encode 1.5', 'whole number'],
  ['range ulid --from 5 --to 4', '--from is after --to'],
  ['range nanoid --from 1 --to 2', 'unknown command'],
  ['validate legid --step 1 x', 'step'],
  ['validate ulid --file no/such/file', 'no/such/file'],
  ['validate ulid --file x 01ARZ', 'not both'],
  ['validate ulid --encoding klingon', '--encoding'],
  ['convert --to slim --from uuid x', 'cannot be converted'],
  ['convert --to typeid --prefix A x', 'prefix'],
  ['entropy --total 5', '--risk'],
  ['entropy --total 5 --risk 0.001', '1 in n'],
  ['completions tcsh', 'bash, zsh, fish'],
])('ids %j is a wrong call', (call, message) => {
  const { status, stdout, stderr } = ids(call);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/^ids: [ -~]*\n$/);
});

it('shows help, on standard error where no command is given', () => {
  expect(ids('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('inspect') });
  expect(ids([])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Usage'),
  });
});

it('sizes an ID for a risk, and shows the risk of a size', () => {
  expect(
    JSON.parse(ids('entropy --total 1e7 --risk 1e12 --preset safe32 --json').stdout),
  ).toMatchObject({ length: 18, bits: 90, bitsNeeded: 85.37013046707142 });
  const { stdout } = ids('entropy --size 21 --total 1e9');
  expect(stdout).toContain('among 1,000,000,000 IDs is 1 in 1.7e20');
  expect(stdout).toMatch(/1\.0e19 {2}#{39} +44\.4%/);
});

it('ends quietly when the pipe closes, and loudly when the disk is full', () => {
  expect(shell('ids ulid -n 1e12 | head -1 | wc -c')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/27/),
    stderr: '',
  });
  if (process.platform === 'linux') {
    expect(shell('ids ulid > /dev/full')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^ids: ENOSPC.*\n$/),
    });
  }
});

it('derives a UUID of version 8, and one of version 7 where it has a time', () => {
  expect(
    ['uuid v8 www.example.com DNS', 'uuid v7 www.example.com DNS --time 1645557742000'].flatMap(
      (call) => ids(call).lines,
    ),
  ).toEqual(['5c146b14-3c52-8afd-938a-375d0df1fbf6', '017f22e2-79b0-7afd-938a-375d0df1fbf6']);
  expect(['uuid v8', 'uuid v7 www.example.com DNS'].map((call) => ids(call).status)).toEqual([
    2, 2,
  ]);
});

it('makes codes, and checks them as they were typed', () => {
  expect(ids('code --digits -s 8 --group 4').stdout).toMatch(/^\d{4}-\d{4}\n$/);
  expect(
    ids(
      'validate code --unique',
      `${ids('code').stdout}7k3m 9qxd 2f44\n7K3M9QXD2F44\n7K3M9QXD24F4\n`,
    ).lines,
  ).toEqual([
    expect.stringContaining('line 3: 7K3M9QXD2F44: a duplicate'),
    expect.stringContaining('line 4: 7K3M9QXD24F4: must be'),
  ]);
});

it('needs no machine ID for a layout that has none', () => {
  expect(ids('snowflake --layout mastodon').lines).toEqual([expect.stringMatching(/^\d{18}$/)]);
});
