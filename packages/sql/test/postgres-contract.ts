import { resetState } from '@ids/core/non-secure';
import * as objectid from '@ids/objectid';
import * as snowflake from '@ids/snowflake';
import { codeOf, isIncreasing, looksUniform, nearMisses } from '@ids/testing';
import * as typed from '@ids/typed';
import * as ulid from '@ids/ulid';
import * as uuid from '@ids/uuid';
import fc from 'fast-check';
import { beforeAll, expect, it } from 'vitest';
import { postgresFunctions } from '../src/index.js';

const UUIDS = [
  uuid.NIL,
  uuid.MAX,
  ...fc.sample(fc.uint8Array({ minLength: 16, maxLength: 16 }).map(uuid.fromBytes), 300),
];
const TIMES = [0, 1, 999, ulid.TIME_MAX, ...fc.sample(fc.nat(ulid.TIME_MAX), 300)];
const PREFIXES = ['', 'a', 'user_account', 'z'.repeat(63)];
const EXACT_MS =
  "round(date_part('epoch', date_trunc('second', t AT TIME ZONE 'UTC')))::bigint * 1000 + date_part('microseconds', t AT TIME ZONE 'UTC')::bigint % 1000000 / 1000.0";
const toIso = (time) => new Date(time).toISOString().replace(/^\+0/, '');

/** What the functions must do on any PostgreSQL. `open` returns `query` and `exec` on one superuser's session. */
export function postgresContract(open) {
  let db;
  /** An expression of `v` for each value, as text. */
  const each = async (expression, values) =>
    (
      await db.query(
        `SELECT (${expression})::text AS result FROM unnest($1::text[]) WITH ORDINALITY AS given(v, n) ORDER BY n`,
        [values.map(String)],
      )
    ).rows.map(({ result }) => result);
  const eachTime = async (expression, values) =>
    (await each(`SELECT ${EXACT_MS} FROM (SELECT ${expression} AS t) AS one`, values)).map(Number);
  const stateOf = (expression, value) =>
    each(expression, [value]).then(
      () => 'accepted',
      ({ code }) => code,
    );

  beforeAll(async () => {
    db = await open();
    resetState(1);
    // An ordinary role, in a session that is as hostile as a caller's can be.
    await db.exec(`CREATE ROLE app; CREATE SCHEMA ids AUTHORIZATION app; CREATE SCHEMA own AUTHORIZATION app;
      CREATE ROLE maker; GRANT CREATE ON DATABASE ${(await db.query('SELECT current_database() AS name')).rows[0].name} TO maker; SET ROLE app;
      CREATE FUNCTION own.gen_random_uuid() RETURNS uuid LANGUAGE sql AS $$ SELECT '${uuid.NIL}'::uuid $$;
      CREATE FUNCTION own.uuid_send(uuid) RETURNS bytea LANGUAGE sql AS $$ SELECT ''::bytea $$;
      CREATE FUNCTION own.strpos(text, text) RETURNS int LANGUAGE sql AS 'SELECT 1';
      SET search_path = own, pg_catalog; SET TIME ZONE 'Australia/Lord_Howe'; SET DateStyle = 'SQL, DMY'`);
    await db.exec(postgresFunctions());
    await db.exec(postgresFunctions());
  });

  it('encodes ULIDs and TypeIDs as the packages do', async () => {
    const ulids = UUIDS.map(ulid.uuidToULID);
    expect(await each('ids.uuid_to_ulid(v::uuid)', UUIDS)).toEqual(ulids);
    expect(
      await each('ids.ulid_to_uuid(v)', [...ulids, ...ulids.map((id) => id.toLowerCase())]),
    ).toEqual([...UUIDS, ...UUIDS]);
    for (const prefix of PREFIXES) {
      const typeIds = UUIDS.map((id) => typed.typeIdFromUuid(prefix, id));
      expect(await each(`ids.uuid_to_typeid('${prefix}', v::uuid)`, UUIDS)).toEqual(typeIds);
      for (const more of ['', `, '${prefix}'`])
        expect(await each(`ids.typeid_to_uuid(v${more})`, typeIds)).toEqual(UUIDS);
    }
  });

  it('reads times as the packages do', async () => {
    const gregorian = [
      -12_219_292_800_000,
      103_072_857_660_683,
      ...fc.sample(fc.integer({ min: -1e13, max: 1e14 }), 200),
    ];
    const dated = [
      ...TIMES.map((msecs) => uuid.v7({ msecs })),
      ...gregorian.flatMap((msecs) => [uuid.v1({ msecs, nsecs: 9999 }), uuid.v6({ msecs })]),
    ];
    expect(await eachTime('ids.uuid_time(v::uuid)', dated)).toEqual(dated.map(uuid.decodeTime));
    const ulids = UUIDS.map(ulid.uuidToULID);
    expect(await eachTime('ids.ulid_time(v)', ulids)).toEqual(ulids.map(ulid.decodeTime));
    expect(await eachTime('ids.ulid_time(v::uuid)', UUIDS)).toEqual(ulids.map(ulid.decodeTime));
    const objectIds = UUIDS.map((id) => id.replaceAll('-', '').slice(8).toUpperCase());
    expect(await eachTime('ids.objectid_time(v)', objectIds)).toEqual(
      objectIds.map(objectid.decodeTime),
    );
    const flakes = [0n, 2n ** 63n - 1n, ...fc.sample(fc.bigInt(0n, 2n ** 63n - 1n), 300)];
    for (const [more, layout] of [
      [''],
      [', 1420070400000', snowflake.layouts.discord],
      [', 0, 16', snowflake.layouts.mastodon],
    ]) {
      expect(await eachTime(`ids.snowflake_time(v::bigint${more})`, flakes)).toEqual(
        flakes.map((id) => snowflake.decodeTime(id, layout)),
      );
    }
  });

  it('returns the bounds of a millisecond, and IDs of it, for any microsecond in it', async () => {
    const times = TIMES.map(toIso);
    for (const at of ['v::timestamptz', "v::timestamptz + interval '999 microseconds'"]) {
      expect(await each(`ids.uuid_v7_lower(${at})`, times)).toEqual(TIMES.map(uuid.lowerBound));
      expect(await each(`ids.uuid_v7_upper(${at})`, times)).toEqual(TIMES.map(uuid.upperBound));
      expect((await each(`ids.uuid_v7(${at})`, times)).map(uuid.decodeTime)).toEqual(TIMES);
      expect((await each(`ids.ulid(${at})`, times)).map(ulid.decodeTime)).toEqual(TIMES);
    }
    const [[now7], [nowUlid]] = [await each('ids.uuid_v7()', [0]), await each('ids.ulid()', [0])];
    expect(
      [uuid.decodeTime(now7), ulid.decodeTime(nowUlid)].map(
        (time) => Math.abs(time - Date.now()) < 60_000,
      ),
    ).toEqual([true, true]);
  });

  it('sorts version 7 UUIDs within a millisecond', async () => {
    const micros = Array.from({ length: 1002 }, (_, i) => i);
    const made = await each(
      "ids.uuid_v7(timestamptz 'epoch' + v::int * interval '1 microsecond')",
      micros,
    );
    expect([isIncreasing(made), ...[0, 500, 999].map((at) => made[at].slice(14, 18))]).toEqual([
      true,
      '7000',
      '7800',
      '7ffb',
    ]);
  });

  it('derives the UUIDs that the package does', async () => {
    const names = [
      '',
      'é',
      'e\u0301',
      '\\x41',
      '😀',
      ...fc.sample(fc.string({ unit: 'binary' }), 300),
    ].filter((name) => !name.includes('\0'));
    const { DNS } = uuid.v5;
    expect(await each(`ids.uuid_v8_from(v, '${DNS}')`, names)).toEqual(
      names.map((name) => uuid.v8From(name, DNS)),
    );
    const at = "v::timestamptz + interval '999 microseconds'";
    expect(await each(`ids.uuid_v7_from(${at}, v || 'ü', '${DNS}')`, TIMES.map(toIso))).toEqual(
      TIMES.map((time) => uuid.v7From(time, `${toIso(time)}ü`, DNS)),
    );
  });

  it('is uniform in each random place', async () => {
    // The server's source takes no seed, so a place fails only if three samples running do: 1 in 10^12.
    const rows = Array(3000).fill(0);
    for (const [call, placesOf, kinds] of [
      ['ids.nanoid(45)', (id) => id, 64],
      ['ids.ulid()', (id) => id.slice(10), 32],
      ['ids.uuid_v7()', (id) => id.slice(20, 23) + id.slice(24), 16],
      ['ids.nanoid()', (id) => id, 64],
    ]) {
      let suspects;
      for (let sample = 0; sample < 3 && suspects?.length !== 0; sample++) {
        const made = (await each(call, rows)).map(placesOf);
        suspects = (suspects ?? [...Array(made[0].length).keys()]).filter(
          (at) =>
            !looksUniform(
              made.map((id) => id[at]),
              kinds,
            ),
        );
      }
      expect(suspects).toEqual([]);
    }
    const sizes = [0, 1, 20, 21, 2 ** 20];
    const made = [
      ...(await each('ids.nanoid(v::int)', sizes)),
      ...(await each('ids.nanoid()', [0])),
    ];
    expect(made.map((id) => /^[\w-]*$/.test(id) && id.length)).toEqual([...sizes, 21]);
  });

  it.each([
    ['ids.ulid_to_uuid(v)', '01ARZ3NDEKTSV4RRFFQ69G5FAV', ulid.toBytes],
    ['ids.typeid_to_uuid(v)', 'a_b_01h455vb4pex5vsknk084sn02q', typed.parseTypeId],
    [
      "ids.typeid_to_uuid(v, 'a')",
      'a_01h455vb4pex5vsknk084sn02q',
      (id) => typed.parseTypeId(id, 'a'),
    ],
    ['ids.objectid_time(v)', '507f1f77bcf86cd799439011', objectid.decodeTime],
    [
      `ids.uuid_to_typeid(v, '${uuid.NIL}')`,
      'a_b',
      (prefix) => typed.typeIdFromUuid(prefix, uuid.NIL),
    ],
  ])('%s rejects what the packages reject', async (expression, good, read) => {
    await db.exec(`CREATE OR REPLACE FUNCTION own.state_of(v text) RETURNS text LANGUAGE plpgsql AS $$
      BEGIN PERFORM ${expression}; RETURN 'accepted'; EXCEPTION WHEN OTHERS THEN RETURN SQLSTATE; END $$`);
    const texts = [
      ...nearMisses(good),
      '',
      `_${good}`,
      `_${good.slice(-26)}`,
      `${'z'.repeat(64)}_${good.slice(-26)}`,
      'z'.repeat(64),
      'x'.repeat(1e5),
    ].filter((text) => !/[\0\ud800]/.test(text));
    expect(await each('own.state_of(v)', texts)).toEqual(
      texts.map((text) => (codeOf(() => read(text)) === 'nothing thrown' ? 'accepted' : '22P02')),
    );
  });

  it.each([
    [
      'ids.uuid_time(v::uuid)',
      [
        uuid.NIL,
        uuid.MAX,
        '919108f7-52d1-4320-9bac-f847db4148a8',
        '017f22e2-79b0-7cc3-c8c4-dc0c0c07398f',
      ],
    ],
    ['ids.ulid_time(v)', ['8'.repeat(26)]],
    ...['uuid_v7', 'ulid', 'uuid_v7_lower', 'uuid_v7_upper'].map((name) => [
      `ids.${name}(v::timestamptz)`,
      [toIso(-1), toIso(2 ** 48), ...(/lower|upper/.test(name) ? [] : ['infinity', '-infinity'])],
    ]),
    ['ids.typeid(v)', ['User', '_a', 'a_', 'z'.repeat(64)]],
    [`ids.uuid_v7_from(v::timestamptz, 'a', '${uuid.NIL}')`, [toIso(-1), toIso(2 ** 48)]],
    ['ids.nanoid(v::int)', [-1, 2 ** 20 + 1]],
    ['ids.snowflake_time(v::bigint, 0, 0)', [-1, 8.64e15 + 1]],
    ['ids.snowflake_time(1, v::bigint)', [-1, 8.64e15 + 1]],
    ['ids.snowflake_time(1, 0, v::int)', [-1, 64]],
  ])('%s rejects %j, and returns null for null', async (expression, values) => {
    for (const value of values) expect(await stateOf(expression, value)).toBe('22P02');
    expect(await each(expression.replace(/\bv\b/, 'NULL::text'), [0])).toEqual([null]);
  });

  it('looks a row up by its ULID or TypeID through the primary key', async () => {
    await db.exec(`CREATE TABLE own.orders (id uuid PRIMARY KEY DEFAULT ids.uuid_v7(), item int);
      INSERT INTO own.orders (item) SELECT generate_series(1, 5000); ANALYZE own.orders`);
    for (const key of [
      "ids.ulid_to_uuid('01ARZ3NDEKTSV4RRFFQ69G5FAV')",
      "ids.typeid_to_uuid('a_01h455vb4pex5vsknk084sn02q', 'a')",
    ]) {
      const { rows } = await db.query(`EXPLAIN SELECT * FROM own.orders WHERE id = ${key}`);
      expect(rows[0]['QUERY PLAN']).toContain('Index Scan using orders_pkey');
    }
  });

  it('bounds a range that has no end', async () => {
    for (const [name, bound] of [
      ['lower', uuid.lowerBound],
      ['upper', uuid.upperBound],
    ]) {
      expect(await each(`ids.uuid_v7_${name}(v::timestamptz)`, ['-infinity', 'infinity'])).toEqual([
        bound(0),
        bound(ulid.TIME_MAX),
      ]);
    }
  });

  it('makes TypeIDs of version 7 and of now', async () => {
    const prefixes = PREFIXES.flatMap((prefix) => Array(50).fill(prefix));
    const start = Date.now();
    const made = (await each('ids.typeid(v)', prefixes)).map(
      (id, i) => typed.parseTypeId(id, prefixes[i]).uuid,
    );
    const end = Date.now();
    expect(new Set(made.map((id) => id.slice(19))).size).toBe(200);
    for (const id of made) {
      expect(uuid.version(id)).toBe(7);
      expect(uuid.decodeTime(id)).toSatisfy((time) => time >= start - 1000 && time <= end + 1000);
    }
  });

  it('tells ULIDs and TypeIDs from other text, as the packages do', async () => {
    const body = '01fwhe4ydgfk1shh6w1g60eecf';
    const texts = [
      ...[body, body.toUpperCase(), `a_${body}`].flatMap(nearMisses),
      ...[
        '',
        '_',
        'é'.repeat(13),
        ...[...PREFIXES, 'a_', 'A', 'z'.repeat(64)].map((prefix) => `${prefix}_${body}`),
      ],
    ].filter((text) => !/[\0\ud800]/.test(text));
    expect(await each('ids.is_ulid(v)', texts)).toEqual(
      texts.map((text) => `${ulid.isValid(text)}`),
    );
    for (const prefix of [...PREFIXES, 'a_', 'A', 'z'.repeat(64)]) {
      expect(await each(`ids.is_typeid(v, '${prefix}')`, texts)).toEqual(
        texts.map(
          (text) => `${typed.isValidTypeId(text) && typed.parseTypeId(text).prefix === prefix}`,
        ),
      );
    }
  });

  it('quotes only the start of a rejected text', async () => {
    await expect(db.query("SELECT ids.ulid_to_uuid('acme_Zq8vT3kLm0Pw5XcRb7Ny')")).rejects.toThrow(
      /; got 'acme_Zq8vT3k'\.{3} \(25 characters\)$/,
    );
  });

  it("leaves the caller's search path as it was", async () => {
    await db.exec('BEGIN');
    await db.query(postgresFunctions(), []);
    expect((await db.query('SHOW search_path')).rows).toEqual([{ search_path: 'own, pg_catalog' }]);
    await db.exec('COMMIT');
  });

  it('makes a schema of any name', async () => {
    await db.exec('SET ROLE maker');
    for (const schema of ['My "odd" $ids$ $_ids$ @\'\\; schema$&', '$ids']) {
      await db.exec(postgresFunctions({ schema }).repeat(2));
      expect(await each(`"${schema.replaceAll('"', '""')}".ulid('epoch')`, [0])).toEqual([
        expect.stringMatching(/^0{10}\w{16}$/),
      ]);
    }
  });
}
