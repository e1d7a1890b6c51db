// No argument of @ids/apikey or @ids/opaque puts a key or a secret where a log would show it.
import { inspect } from 'node:util';
import * as apikey from '@ids/apikey';
import * as opaque from '@ids/opaque';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const SECRET = 'Xq7Lr2Vb9Kd4Tm6Wz8Hs3Np5Jc1Gf0Yu7Ea2';
const DIGITS = '80417265930158274639501827364590';
const { key } = apikey.defineApiKey('acme').generate();
const SECRETS = [SECRET, `${SECRET}\n`, SECRET.slice(0, 31), DIGITS, key];
/** A piece of each secret, as text, as hex and as the numbers of a printed array. */
const TELLS = [SECRET, DIGITS, key.slice(5)].flatMap((text) => {
  const bytes = Buffer.from(text.slice(0, 6));
  return [text.slice(0, 6), bytes.toString('hex'), bytes.join()];
});
const OPTIONS = 'secret oldSecrets allowWeakSecret type knownId target'.split(' ');

const plain = fc.constantFrom(...SECRETS);
const secretly = fc.oneof(
  { arbitrary: plain, weight: 4 },
  plain.map((text) => Buffer.from(text)),
  plain.map((text) => [text]),
  plain.map((text) => () => text),
  plain.map(Symbol),
  plain.map((text) => Object(text)),
  fc.constant(BigInt(DIGITS)),
);
const options = fc
  .tuple(
    fc.constantFrom('number', 'bigint', 'uuid', 'ulid', 'objectid'),
    fc.dictionary(fc.constantFrom(...OPTIONS), secretly, { maxKeys: 2 }),
  )
  .map(([type, given]) => ({ secret: SECRET, type, ...given }));
const keyOptions = fc.oneof(
  fc.dictionary(fc.constantFrom('length', 'random', 'oldFormats'), secretly, { maxKeys: 1 }),
  fc
    .dictionary(
      fc.constantFrom('length', 'prefix'),
      secretly.filter((value) => value !== DIGITS),
    )
    .map((old) => ({ oldFormats: [old] })),
);
const argument = fc.oneof(secretly, options, fc.constant('acme'));
const definition = fc.tuple(
  fc.oneof(fc.constant('acme'), argument),
  fc.oneof(options, argument, keyOptions),
);

/** Each function that can be reached from `value`, with its path. */
function functionsOf(value, path) {
  return Object.entries(value).flatMap(([name, member]) => {
    if (typeof member === 'function') return [[`${path}.${name}`, member]];
    return typeof member === 'object' ? functionsOf(member, `${path}.${name}`) : [];
  });
}

it('shows none in a message, a cause or a definition', () => {
  const called = new Set();
  const show = (value) => inspect(value, { showHidden: true, depth: 9 }).replace(/\s/g, '');
  function attempt(path, call, args) {
    called.add(path);
    try {
      return call(...args);
    } catch (error) {
      expect(error.name).toBe('IdError');
      expect(TELLS.filter((tell) => show(error).includes(tell))).toEqual([]);
    }
  }
  // `IdError` is left out: its argument is the message.
  const exported = functionsOf({ ...apikey, ...opaque, IdError: {} }, '');
  const property = fc.property(definition, fc.tuple(argument, argument), (first, second) => {
    for (const [path, define] of exported) {
      // These digits are a valid prefix of API keys, and a prefix is public.
      if (path === '.defineApiKey' && first[0] === DIGITS) continue;
      const defined = attempt(path, define, first);
      if (!defined) continue;
      const shown = JSON.stringify(defined) + show(defined);
      expect(TELLS.filter((tell) => shown.includes(tell))).toEqual([]);
      for (const [name, member] of functionsOf(defined, path)) attempt(name, member, second);
    }
  });
  fc.assert(property, { numRuns: 2000 });
  expect([...called]).toEqual(
    expect.arrayContaining([
      '.defineApiKey.generate',
      '.defineOpaqueId.input.~standard.jsonSchema.input',
    ]),
  );
});
