import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { postgresFunctions } from '@ids/sql';
import { expect, it } from 'vitest';
import { SQL_CALLS } from '../src/postgres.js';
import { generating, otherCalls, reading } from '../src/rows/index.js';
import { findOutsidePeers, OUTSIDE_PEERS } from '../src/rows/outside.js';
import { SAMPLE_COUNT } from '../src/rows/samples.js';

const rows = [...generating, ...reading, ...otherCalls];

/** The exports and methods that make, read or convert no ID. */
const NOT_OF_AN_ID = {
  '': 'IdError',
  core: 'checkAlphabet randomBytes reseed setRandomSource',
  'core/non-secure': 'insecureRandom resetState seededRandom',
  entropy:
    'bits bitsForLength bitsPerChar bytesNeeded collisionProbability collisionReport countForProbability lengthForBits',
  cuid2: 'getConstants',
  inspect: 'createRoundingCheck trim unwrap',
  'inspect/tables':
    'findCsvHeader findFramedTables guessCsvHeader hasNames hasStandardQuoting isRemark mayBeDamagedId mayBeName mayBeNamed mayStartTable parseLines positionsOf rowAt',
  'lease/redis': 'redisStore',
  'lease/postgres': 'createTableSql postgresStore',
  'lease/mysql': 'createTableSql mysqlStore',
  'lease/testing': 'checkStore',
  legid: 'strength',
  nanoid: 'getFingerprint random',
  'nanoid/async': 'random',
  snowflake: 'machineIdFromEnv machineIdFromHostname resolveLayout',
  sql: 'postgresFunctions dataType',
  'sql/rekey': 'planRekey',
  ulid: 'ULIDError detectPrng randomChar replaceCharAt',
};

/** Every entry but `core/format`, whose parts are timed in the formats that are made of them. */
const entries = readdirSync('../../packages').flatMap((name) => {
  const manifest = JSON.parse(readFileSync(`../../packages/${name}/package.json`, 'utf8'));
  if (manifest.private || manifest.bin) return [];
  return Object.keys(manifest.exports)
    .map((path) => name + path.slice(1))
    .filter((entry) => !entry.includes('.') && entry !== 'core/format');
});

/** The functions of `object` that are not listed above, and that no row of `entry` calls. */
function untimed(entry, object, lead = '') {
  const code = rows
    .filter(({ ours }) => `@ids/${entry}` in ours.imports)
    .map(({ ours }) => `${lead ? ours.work : ours.imports[`@ids/${entry}`]}`)
    .join(' ');
  const exempt = `${NOT_OF_AN_ID['']} ${NOT_OF_AN_ID[entry]}`.split(' ');
  return Object.keys(object).filter(
    (name) =>
      typeof object[name] === 'function' &&
      !exempt.includes(name) &&
      !new RegExp(`${lead}\\b${name}\\b`).test(code),
  );
}

it.each(entries)(
  'has a row for each export of %s that makes, reads or converts an ID',
  async (entry) => {
    expect(untimed(entry, await import(`@ids/${entry}`))).toEqual([]);
  },
);

it('names an export that has no row', async () => {
  expect(untimed('ulid', { ...(await import('@ids/ulid')), toBase99() {} })).toEqual(['toBase99']);
});

it.each([
  ['typed', (m) => m.defineTypeId('a')],
  ['typed', (m) => m.defineId('a')],
  ['apikey', (m) => m.defineApiKey('a')],
  ['opaque', (m) => m.defineOpaqueId('a', { secret: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2' })],
  ['code', (m) => m.defineCode()],
  ['entropy', (m) => m.createGenerator()],
  ['sql', async (m) => m.uuidColumn(await import('@ids/ulid'))],
])('has a row for each method of what %s defines', async (entry, define) => {
  expect(untimed(entry, await define(await import(`@ids/${entry}`)), '\\.')).toEqual([]);
});

it('has a row for each SQL function', () => {
  const names = [...postgresFunctions().matchAll(/FUNCTION "ids"\.([a-z]\w+)/g)].map(
    ([, name]) => name,
  );
  expect(new Set(SQL_CALLS.map((call) => call.split('(')[0]))).toEqual(new Set(names));
});

it('returns each row a name of its own, and something to be measured against', () => {
  expect(new Set(rows.map(({ name }) => name)).size).toBe(rows.length);
  expect(rows.filter(({ peers, ceilingNs }) => peers.length === 0 && !ceilingNs)).toEqual([]);
});

it('times calls that succeed', () => {
  const steps = rows.flatMap(({ name, ours, peers }) =>
    [ours, ...peers].map(({ imports, setup, work, needs = 'true' }) => {
      const loads = Object.entries(imports).map(
        ([module, names]) =>
          `const { ${names.replaceAll(' as ', ': ')} } = await import('${module}');`,
      );
      // Two calls need only a few of the samples.
      const prepare = setup.replaceAll(`{ length: ${SAMPLE_COUNT} }`, '{ length: 8 }');
      const label = JSON.stringify(`${name}: ${work}`);
      return `try { ${loads.join('')} ${prepare};
        for (let i = 0; i < 2 && (${needs}); i++) if (await (${work}) == null) console.log(${label});
      } catch (error) { console.log(${label}, error.message) }`;
    }),
  );
  const input = `${steps.join('\n')}\nprocess.exit()`;
  expect(execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' })).toBe(
    '',
  );
});

it('has the row of each outside peer, and names the peers that are missing', () => {
  expect(
    Object.keys(OUTSIDE_PEERS).filter((name) => !rows.some((row) => row.name === name)),
  ).toEqual([]);
  const { addTo, missing } = findOutsidePeers(undefined);
  expect([addTo(rows), missing.join()]).toEqual([rows, expect.stringMatching(/nope-id.*sparkid/)]);
});
