// The fast reader of JSON Lines against the parser, which reads every other line.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { JsonParser } from '../src/input/json/parser.js';
import { Picker } from '../src/input/json/picker.js';
import { createLineReader } from '../src/input/json/record.js';

function fast(path, line) {
  const picker = new Picker([path]);
  createLineReader(path, picker)(line, 0, 0);
  return picker.entries;
}

function slow(path, ...pieces) {
  const picker = new Picker([path]);
  const parser = new JsonParser(picker);
  for (const piece of pieces) parser.write(piece);
  parser.end();
  return picker.entries;
}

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

it('reads a line as the parser does, or leaves it to the parser', () => {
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

it('accepts exactly what JSON.parse accepts, wherever the text is cut', () => {
  const attempt = (call) => {
    try {
      return call();
    } catch {
      return undefined;
    }
  };
  const property = fc.property(object, damage, fc.nat(), (whole, change, cut) => {
    const at = change ? change[0] % whole.length : 0;
    const inner = change ? whole.slice(0, at) + change[1] + whole.slice(at + +!change[1]) : whole;
    // The outer object makes a second top-level value impossible.
    const text = `{"a":${inner},"z":[[0]]}`;
    const entries = attempt(() => slow('a.id', text));
    expect(entries === undefined).toBe(attempt(() => JSON.parse(text)) === undefined);
    const pieces = [text.slice(0, cut % text.length), text.slice(cut % text.length)];
    expect(attempt(() => slow('a.id', ...pieces))).toEqual(entries);
  });
  fc.assert(property, { numRuns: 3000 });
});
