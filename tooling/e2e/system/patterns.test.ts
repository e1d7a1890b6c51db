// Each definition's `pattern`, in the three engines that it is written for.
import { defineApiKey } from '@ids/apikey';
import { defineCode } from '@ids/code';
import { defineOpaqueId } from '@ids/opaque';
import { startPostgres } from '@ids/testing/servers';
import { fromToolbox } from '@ids/testing/toolbox';
import { defineId, defineTypeId } from '@ids/typed';
import { isValid, ulid } from '@ids/ulid';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { recipe } from './projects.js';

const { RE2 } = fromToolbox('re2-wasm');
const keys = defineApiKey('acme_live');
const opaque = (type) =>
  defineOpaqueId('a', { secret: 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2', type });

let postgres;
let client;
beforeAll(async () => {
  postgres = await startPostgres();
  client = new (fromToolbox('pg').Client)(postgres.address);
  await client.connect();
});
afterAll(async () => {
  await client?.end();
  await postgres?.stop();
});

const ENGINES = {
  JavaScript: async (pattern, text) => new RegExp(pattern).test(text),
  'JavaScript with u': async (pattern, text) => new RegExp(pattern, 'u').test(text),
  RE2: async (pattern, text) => new RE2(pattern, 'u').test(text),
  PostgreSQL: async (pattern, text) =>
    (await client.query('SELECT $1::text ~ $2 AS found', [text, pattern])).rows[0].found,
};

const CASES = [
  ...[
    defineId('user'),
    defineId('user', { anySize: true }),
    ...[1, 21, 255, 256, 1000, 1001].map((size) => defineId('user', { size })),
    defineId('a.(b', { separator: '$|', size: 40, alphabet: '][^-\\/ é:' }),
    defineId('x', { size: 40, alphabet: '\t\na0жш' }),
    defineId('😀', { size: 9, alphabet: '😀😁a' }),
    defineId('x', { alphabet: '😀😁' }),
    defineId('evt', { format: { generate: ulid, isValid } }),
    defineTypeId('user'),
    defineTypeId(''),
    defineCode(),
    defineCode({ alphabet: 'digits', length: 64 }),
  ].map(({ pattern, generate }) => [pattern, generate()]),
  [defineId('x', { size: 2, alphabet: '\x0012' }).pattern, 'x_12'],
  [opaque('number').pattern, opaque('number').encode(1)],
  [opaque('ulid').pattern, opaque('ulid').encode(ulid())],
  [keys.pattern, keys.generate().key],
];

it.each(Object.keys(ENGINES))(
  '%s takes each pattern, and reads it as JavaScript does',
  async (name) => {
    for (const [pattern, id] of CASES) {
      const symbols = [...id];
      const shorter = symbols.slice(0, -1).join('');
      const texts = [shorter, `${shorter}!`, id + symbols.at(-1), `${id}\n`, `!${id}`];
      expect(
        [await ENGINES[name](pattern, id), await ENGINES[name](pattern, '!')],
        pattern,
      ).toEqual([true, false]);
      for (const text of texts)
        expect(await ENGINES[name](pattern, text), pattern).toBe(new RegExp(pattern).test(text));
    }
  },
);

it.each(['RE2', 'PostgreSQL'])('%s rejects a count that JavaScript takes', async (name) => {
  await expect(ENGINES[name]('a{1,1048576}', 'a')).rejects.toThrow(/repetition/);
});

it("RE2 finds a leaked key by the README's rule, which keeps gitleaks' own rules", () => {
  const settings = recipe('packages/apikey/README.md', 'Finding leaked keys');
  expect(settings).toMatch(/^\[extend\]\nuseDefault = true\b/);
  expect(settings).toContain(`regex = ${"'".repeat(3)}${keys.pattern}'`);
  const { key } = keys.generate();
  for (const lead of ['', 'Bearer%20', 'k%3D', '\\n', 'KEY_', '\x1b[31m'])
    for (const tail of ['', '"', '_old'])
      expect(new RE2(keys.pattern, 'u').exec(lead + key + tail)[0]).toBe(key);
});
