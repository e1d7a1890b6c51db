import {
  checkFunction,
  checkOptions,
  checkSize,
  checkString,
  isTextOf,
  randomTextOf,
  throwInvalid,
  toAlphabet,
  URL_SAFE,
} from '@ids/core/format';
import { type Body, define, type IdDefinition } from './definition.js';
import { textPattern } from './pattern.js';

/**
 * Another ID format to use for the part after the prefix, such as `{ generate: ulid, isValid }`.
 */
export interface BodyFormat {
  /** Returns a new ID, without the prefix. */
  generate(): string;
  /** Returns whether `id`, which has no prefix, is valid. */
  isValid(id: string): boolean;
}

/** The options of `defineId`. */
export interface DefineIdOptions<Separator extends string = string> {
  /** The length after the prefix; 21 by default. `is` checks the length only if you set this. */
  size?: number;
  /** `_` by default. */
  separator?: Separator;
  /** The symbols after the prefix; `alphabets.url` by default. */
  alphabet?: string;
  /** Another ID format to use after the prefix. It cannot be combined with `size` or `alphabet`. */
  format?: BodyFormat;
}

const DEFAULT_SIZE = 21;

function randomBody({ size, alphabet = URL_SAFE }: DefineIdOptions): BodyFormat & Body {
  const symbols = toAlphabet(alphabet);
  const text = randomTextOf(alphabet);
  const length = size === undefined ? DEFAULT_SIZE : checkSize(size);
  return {
    generate: () => text.take(length),
    isValid: (body) => isTextOf(body, symbols, size),
    pattern: textPattern(symbols, size),
  };
}

function customBody(format: BodyFormat, { size, alphabet }: DefineIdOptions): BodyFormat {
  if (size !== undefined || alphabet !== undefined) {
    throwInvalid(
      'INVALID_OPTION',
      'size and alphabet',
      'left out where format is given',
      size ?? alphabet,
    );
  }
  checkFunction(format?.generate, 'format.generate');
  checkFunction(format.isValid, 'format.isValid');
  return {
    generate: () => checkString(format.generate(), 'the result of format.generate'),
    isValid(body) {
      try {
        return format.isValid(body) === true;
      } catch {
        return false;
      }
    },
  };
}

/**
 * Defines a kind of ID whose prefix is part of its type, so that one kind cannot be passed for
 * another.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_SIZE`, `INVALID_ALPHABET`.
 * @example defineId('user').generate() // 'user_V1StGXR8_Z5jdHi6B-myT'
 */
export function defineId<Prefix extends string, Separator extends string = '_'>(
  prefix: Prefix,
  options: DefineIdOptions<Separator> = {},
): IdDefinition<Prefix, `${Prefix}${Separator}${string}`> {
  if (checkString(prefix, 'prefix') === '')
    throwInvalid('INVALID_OPTION', 'prefix', 'non-empty', prefix);
  const { separator = '_', format } = checkOptions(options);
  const lead = prefix + checkString(separator, 'separator');
  const body = format === undefined ? randomBody(options) : customBody(format, options);
  return define(prefix, lead, () => lead + body.generate(), body);
}
