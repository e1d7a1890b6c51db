// The fast reader of JSON Lines against the walk, which reads every other line.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createRecordReader } from '../src/input/json/record.js';
import { JsonWalk } from '../src/input/json/walk.js';

function valuesAt(wanted, read) {
  const values = [];
  read({
    value: (path, ...rest) => path === wanted && values.push(rest),
    endRecord: () => values.push('end'),
  });
  return values;
}

const fast = (path, line) =>
  valuesAt(path, (visitor) => createRecordReader(path, visitor)(line, 7));
const slow = (path, line) =>
  valuesAt(path, (visitor) => {
    const walk = new JsonWalk(visitor);
    walk.write(line, 7, true);
    walk.end();
  });

const key = fc.constantFrom('"id"', '"a"', '"b"', '"c"', '"a.id"', '""', '"\\u0069d"', '"idx"');
const scalar = fc.constantFrom(
  '"x"',
  '"é,}"',
  '"\\"id\\":1"',
  '1600000000000000001',
  '-1.5e3',
  'null',
);
const { object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, scalar, scalar, tie('object'), tie('array')),
  array: fc.array(tie('value'), { maxLength: 2 }).map((items) => `[${items.join(' ,')}]`),
  object: fc
    .array(fc.tuple(key, fc.constantFrom(':', ' : '), tie('value')), { maxLength: 3 })
    .map((pairs) => `{${pairs.map((pair) => pair.join('')).join(', ')}}`),
}));
/** Nothing, or a character that is put in or taken out. */
const damage = fc.option(fc.tuple(fc.nat(), fc.constantFrom('', ...',"{}[]\\0\t')), { freq: 2 });

it('reads a line as the walk does, or leaves it to the walk', () => {
  let accepted = 0;
  const property = fc.property(fc.boolean(), object, damage, (isNested, text, change) => {
    const [path, whole] = isNested ? ['a.id', `{"b":1,"a":${text}}`] : ['id', text];
    const at = change ? change[0] % whole.length : 0;
    const line = change ? whole.slice(0, at) + change[1] + whole.slice(at + +!change[1]) : whole;
    const values = fast(path, `${line}\r\n`);
    if (values.length === 0) return;
    accepted++;
    expect(() => JSON.parse(line)).not.toThrow();
    expect(values).toEqual(slow(path, `${line}\r\n`));
  });
  fc.assert(property, { numRuns: 10_000 });
  expect(accepted).toBeGreaterThan(100);
});

it.each([
  `{"id":"x","a":[${'[1,{"b":"\\n"}],'.repeat(60_000)}`,
  `{"id":"x","a":"${'\\n'.repeat(500_000)}`,
  `{${'"a":1 ,'.repeat(140_000)}`,
])('stops at the long broken line %#', (line) => {
  expect(fast('id', line)).toEqual([]);
});
