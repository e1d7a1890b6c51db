import { describe, expect, it } from 'vitest';
import { createSeen } from '../src/seen.js';
import { ids } from './run.js';

const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
const FORMS = {
  uuid: '01563e3a-b5d3-d676-4c61-efb99302bd5b',
  ulid: ULID,
  typeid: ULID.toLowerCase(),
  hex: '01563e3ab5d3d6764c61efb99302bd5b',
  base58: '1AaLyDYFxmKZxXbNo18znE',
  base64url: 'AVY-OrXT1nZMYe-5kwK9Ww',
};

const inspect = (...args) =>
  ids(['inspect', '--json', ...args]).lines.map((line) => JSON.parse(line));

describe('inspect', () => {
  it.each([
    [
      '175928847299117063',
      {
        format: 'snowflake',
        layout: 'discord',
        time: '2016-04-30T11:18:25.796Z',
        machineId: 32,
        sequence: 7,
      },
    ],
    [
      'ObjectId("507f1f77bcf86cd799439011")',
      {
        format: 'objectid',
        time: '2012-10-17T21:13:27.000Z',
        spellings: { slim: 'J6wUSvnsQCTOFt-G' },
      },
    ],
    [
      '{017F22E2-79B0-7CC3-98C4-DC0C0C07398F}',
      { format: 'uuid', version: 7, time: '2022-02-22T19:22:22.000Z' },
    ],
    [
      'urn:uuid:c232ab00-9414-11ec-b3c8-9f6bdeced846',
      { format: 'uuid', version: 1, node: '9f6bdeced846' },
    ],
    [
      ULID.toLowerCase(),
      { format: 'ulid', time: '2016-07-30T23:54:10.259Z', spellings: { uuid: FORMS.uuid } },
    ],
    [
      'user_01h455vb4pex5vsknk084sn02q',
      { format: 'typeid', prefix: 'user', time: '2023-06-30T03:34:18.518Z' },
    ],
    ['V1StGXR8_Z5jdHi6B-myT', { format: 'nanoid' }],
    ['e3N4BRJW2d', { format: 'legid' }],
    ['86Rf07', { format: 'sqids', numbers: '1 2 3' }],
    ['loyw3v28AbCdEfGh', { format: 'compact', time: '2023-11-14T22:13:20.000Z' }],
  ])('reads %s', (input, likeliest) => {
    const [{ matches, ...rest }] = inspect(input);
    expect([rest, matches[0]]).toMatchObject([{ input }, likeliest]);
  });

  it('lists each Snowflake layout that fits as a guess, unless one is named', () => {
    expect(inspect('175928847299117063')[0].matches.map(({ layout }) => layout)).toEqual([
      'discord',
      'twitter',
      'default',
      'sonyflake',
      'tsid',
      'instagram',
      'mastodon',
      'linkedin',
    ]);
    expect(inspect('--layout', 'twitter', '175928847299117063')[0].matches).toMatchObject([
      { time: '2012-03-03T13:01:20.453Z' },
    ]);
    expect(ids('inspect 175928847299117063').stdout).toMatch(
      /does not show its format[\s\S]*if its layout is discord/,
    );
    expect(inspect(ids('snowflake --machine-id 1').lines[0])[0].matches[0].layout).toBe('default');
  });

  it('marks which characters hold which field, with no colour in a pipe', () => {
    const { stdout } = ids(`inspect ${ULID}`, '', { FORCE_COLOR: '1' });
    expect(stdout).toContain(
      `   ${ULID}\n   ^^^^^^^^^^                  time\n             ^^^^^^^^^^^^^^^^  random\n`,
    );
    expect(stdout).not.toContain('\x1b');
  });

  it('takes an ID that starts with a hyphen after --', () => {
    expect(inspect('--', '-VStGXR8_Z5jdHi6B-myT')[0].matches[0].format).toBe('nanoid');
  });

  it('fails on text that fits nothing, and escapes what it echoes', () => {
    const hostile = '\x1b[2J\x9b\u202ex';
    const { status, stdout, lines } = ids(['inspect', '--json', hostile, ULID]);
    expect([status, JSON.parse(lines[0]), lines.length]).toMatchObject([
      1,
      { input: hostile, matches: [] },
      2,
    ]);
    expect(stdout + ids(['inspect', hostile]).stderr).toMatch(/^[ -~\n]*$/);
  });
});

describe('validate', () => {
  it('names each bad ID with its line and the reason, and goes on', () => {
    const { status, lines } = ids(
      'validate ulid --unique',
      `${ULID}\n\n8${ULID.slice(1)}\n${ULID.toLowerCase()}\n`,
    );
    expect([status, ...lines]).toEqual([
      1,
      'line 3: 81ARZ3NDEKTSV4RRFFQ69G5FAV: ULID must be 26 symbols of 0-9 and A-Z less I L O U, the first at most 7',
      `line 4: ${ULID.toLowerCase()}: a duplicate: it repeats line 1`,
    ]);
  });

  it('says when a spreadsheet has rounded a Snowflake', () => {
    const { lines } = ids(
      'validate snowflake --json',
      '1.75929E+17\n1,75929E+17\n175.928.847.299.117.000\n175928847299117000.0\n="175928847299117063"\n',
    );
    expect(lines.map((line) => JSON.parse(line))).toMatchObject(
      [1, 2, 3, 4].map((line) => ({ line, reason: expect.stringContaining('spreadsheet') })),
    );
  });

  it("takes any GUID unless asked for RFC 9562's", () => {
    expect(
      ['', ' --strict', ' --v 4'].map((flag) => ids(`validate uuid${flag} ${FORMS.uuid}`).status),
    ).toEqual([0, 1, 1]);
    expect(ids(['validate', 'uuid', '']).status).toBe(1);
  });

  it('takes only the canonical Sqids ID', () => {
    expect(['JExTR', 'aho1e'].map((id) => ids(`validate sqids ${id}`).status)).toEqual([0, 1]);
  });

  it('stops at the limit of --unique', () => {
    const seen = createSeen((line) => `line ${line}`, 2);
    expect(['a', 'b', 'a'].map((id, i) => seen(id, i + 1))).toEqual([undefined, undefined, 1]);
    expect(() => seen('c', 4)).toThrow('line 4: --unique has reached its limit of 2 IDs');
  });
});

describe('convert', () => {
  it.each(Object.keys(FORMS))('reads every form, and writes %s', (to) => {
    const { base58, ...identifiable } = FORMS;
    expect(ids(['convert', '--to', to, ...Object.values(identifiable)])).toMatchObject({
      status: 0,
      lines: Array(5).fill(FORMS[to]),
    });
    expect(ids(`convert --to ${to} --from base58 ${base58}`).lines).toEqual([FORMS[to]]);
  });

  it('converts ObjectIds, and adds a TypeID prefix', () => {
    expect(ids('convert --to slim 507F1F77BCF86CD799439011').lines).toEqual(['J6wUSvnsQCTOFt-G']);
    expect(ids('convert --to hex J6wUSvnsQCTOFt-G')).toMatchObject({ status: 2, stdout: '' });
    expect(ids('convert --to hex --from slim J6wUSvnsQCTOFt-G').lines).toEqual([
      '507f1f77bcf86cd799439011',
    ]);
    expect(ids(`convert --to typeid --prefix user ${ULID}`).lines).toEqual([
      `user_${FORMS.typeid}`,
    ]);
  });

  it('does not guess between base 58 and base64url', () => {
    const both = 'A'.repeat(22);
    expect(ids(`convert --to hex ${both}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/base58 and as base64url.*--from/),
    });
    expect(ids(`convert --to hex --from base64url ${both}`).lines).toEqual(['0'.repeat(32)]);
  });
});

it("reads another library's short UUIDs by --from", () => {
  const python = 'Ty5nvoPB6GKQ9YZdPvfwJ9';
  expect(ids(`convert --to uuid ${python}`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/base57.*--from\n$/),
  });
  expect(ids(`convert --to uuid --from base57 ${python}`)).toMatchObject({
    lines: ['91f10722-c263-4752-9ecf-53fde67c4028'],
    stderr: '',
  });
});

it("reads TikTok's layout, and makes no ID of it", () => {
  expect(inspect('--layout', 'tiktok', '7301444406509391105')[0].matches[0].time).toBe(
    '2023-11-14T22:13:20.000Z',
  );
  expect(ids('snowflake --layout tiktok').status).toBe(2);
});
