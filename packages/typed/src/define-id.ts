import {
  checkBoolean,
  checkFunction,
  checkLength,
  checkOptions,
  checkString,
  checkUnused,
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
  /** The length after the prefix; 21 by default. */
  size?: number;
  /** Makes `is` accept any length, for stored IDs of mixed lengths. New IDs still have `size`. */
  anySize?: boolean;
  /** `_` by default. */
  separator?: Separator;
  /** The symbols after the prefix; `alphabets.url` by default. */
  alphabet?: string;
  /** Another ID format to use after the prefix. It replaces `size`, `anySize` and `alphabet`. */
  format?: BodyFormat;
}

const KEYS = ['size', 'anySize', 'separator', 'alphabet', 'format'];

function randomBody(options: DefineIdOptions): BodyFormat & Body {
  const { size = 21, anySize = false, alphabet = URL_SAFE } = options;
  const text = randomTextOf(alphabet);
  const symbols = toAlphabet(alphabet);
  checkLength(size);
  const required = checkBoolean(anySize, 'anySize') ? undefined : size;
  return {
    generate: () => text.take(size),
    isValid: (body) => isTextOf(body, symbols, required),
    pattern: textPattern(symbols, required),
  };
}

function customBody(format: BodyFormat, { size, anySize, alphabet }: DefineIdOptions): BodyFormat {
  const extra = size ?? anySize ?? alphabet;
  if (extra !== undefined)
    throwInvalid(
      'INVALID_OPTION',
      'size, anySize and alphabet',
      'left out where format is given',
      extra,
    );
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
  const { separator = '_', format } = checkOptions(options, KEYS);
  const lead = prefix + checkString(separator, 'separator');
  const body = format === undefined ? randomBody(options) : customBody(format, options);
  function generate(unused?: unknown, index?: unknown): string {
    if (unused !== undefined)
      checkUnused(unused, index, 'pass options to defineId, or for a time, use defineTypeId');
    return lead + body.generate();
  }
  return Object.assign(
    define<Prefix, `${Prefix}${Separator}${string}`>(prefix, lead, generate, body),
    { separator },
  );
}
