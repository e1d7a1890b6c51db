import {
  checkFunction,
  checkOptions,
  checkSize,
  checkString,
  isTextOf,
  randomTextOf,
  refuse,
  toAlphabet,
  URL_SAFE,
} from '@ids/core/format';
import { type Body, define, type IdSchema } from './definition.js';
import { textPattern } from './pattern.js';

/** Any other ID, as the body: `{ generate: ulid, isValid }`. */
export interface BodyFormat {
  /** Makes a body. */
  generate(): string;
  /** Whether this is a body, with no prefix. */
  isValid(id: string): boolean;
}

/** The options of `defineId`. */
export interface DefineIdOptions<Separator extends string = string> {
  /** The body's length: 21 by default. `is` checks it only where it is given. */
  size?: number;
  /** `_` by default. */
  separator?: Separator;
  /** The body's symbols; `alphabets.url` by default. */
  alphabet?: string;
  /** In place of `size` and `alphabet`. */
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
    refuse(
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
 * A kind of ID whose prefix is in its type, so that one kind cannot be passed for another.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_SIZE`, `INVALID_ALPHABET`.
 * @example defineId('user').generate() // 'user_V1StGXR8_Z5jdHi6B-myT'
 */
export function defineId<Prefix extends string, Separator extends string = '_'>(
  prefix: Prefix,
  options: DefineIdOptions<Separator> = {},
): IdSchema<Prefix, `${Prefix}${Separator}${string}`> {
  if (checkString(prefix, 'prefix') === '') refuse('INVALID_OPTION', 'prefix', 'non-empty', prefix);
  const { separator = '_', format } = checkOptions(options);
  const lead = prefix + checkString(separator, 'separator');
  const body = format === undefined ? randomBody(options) : customBody(format, options);
  return define(prefix, lead, () => lead + body.generate(), body);
}
