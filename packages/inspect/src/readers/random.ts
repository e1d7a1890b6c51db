// Readers for formats that can be recognised only by length and alphabet, and so only with their
// default options.
import { alphabets, isTextOf, toAlphabet } from '@ids/core/format';
import { isValid as isCuid2 } from '@ids/cuid2';
import { bitsForLength, lengthForBits } from '@ids/entropy';
import { type Reader, toCandidate } from '../evidence.js';
import { pictureOf, type Reading } from '../reading.js';

interface Shape extends Pick<Reading, 'format' | 'description' | 'note'> {
  length: number;
  test(text: string): boolean;
  bits: number;
  rarity: number;
  /** The label for the ID's characters in the picture, if they are not known to be random. */
  label?: string;
}

function ofAlphabet(letters: string, length: number): Pick<Shape, 'length' | 'test' | 'bits'> {
  return {
    length,
    test: (text) => isTextOf(text, toAlphabet(letters)),
    bits: bitsForLength(length, letters),
  };
}

/** The presets of `@ids/entropy` that are long enough to recognise. */
const TOKENS = [
  [256, 'url'],
  [128, 'base58'],
  [128, 'base32'],
  [128, 'safe32'],
  [99, 'safe32'],
  [69, 'safe32'],
] as const;

function createShapes(): Shape[] {
  const tokens = TOKENS.map(([bits, name]): Shape => {
    const length = lengthForBits(bits, alphabets[name]);
    const note = `any ${length} symbols of that alphabet fit`;
    return {
      format: 'token',
      description: `Random token in the ${name} alphabet`,
      note,
      ...ofAlphabet(alphabets[name], length),
      rarity: 2,
    };
  });
  const opaque = (length: number, shape: RegExp, bits: number, key: string): Shape => ({
    format: 'opaque',
    description: `Opaque ID of ${key}`,
    note: 'only its secret can tell',
    label: 'encrypted',
    length,
    test: (text) => shape.test(text),
    bits,
    rarity: 1,
  });
  return [
    {
      format: 'nanoid',
      description: 'Nano ID',
      note: 'any 21 URL-safe symbols fit; it holds no time',
      ...ofAlphabet(alphabets.url, 21),
      rarity: 0,
    },
    {
      format: 'compact',
      description: 'Compact ID',
      note: 'any 10 letters and digits fit',
      label: 'random, or a hash',
      ...ofAlphabet(alphabets.alphanumeric, 10),
      rarity: 4,
    },
    {
      format: 'cuid2',
      description: 'CUID2',
      note: 'any 24 lower-case letters and digits fit; it holds no time',
      label: 'a hash',
      length: 24,
      test: (text) => isCuid2(text),
      bits: 123.6,
      rarity: 1,
    },
    opaque(26, /^[0-7][0-9a-hjkmnp-tv-z]+$/, 128, 'an integer'),
    opaque(39, /^[0-3][0-9a-hjkmnp-tv-z]+$/, 192, 'a UUID, a ULID or an ObjectId'),
    ...tokens,
  ];
}

let shapesByLength: Shape[][] | undefined;

function indexShapes(): Shape[][] {
  const shapes = createShapes();
  const longest = Math.max(...shapes.map(({ length }) => length));
  return Array.from({ length: longest + 1 }, (_, at) =>
    shapes.filter(({ length }) => length === at),
  );
}

export const readRandom: Reader = (text, _, found) => {
  shapesByLength ??= indexShapes();
  if (text.length >= shapesByLength.length) return;
  for (const shape of shapesByLength[text.length]) {
    if (!shape.test(text)) continue;
    const { format, description, note, length, bits, rarity, label } = shape;
    const fields = label ? undefined : { randomBits: Math.floor(bits) };
    const picture = pictureOf(text, [label ?? 'random', length]);
    found.push(toCandidate({ format, description, fields, picture, note }, bits + rarity, 'fit'));
  }
};
