import {
  type Accepted,
  checkOptions,
  fromCodes,
  IdError,
  jsonSchemaOf,
  readNumber,
  throwRedacted,
  toAlphabet,
  writeNumber,
} from '@ids/core/format';
import { unwrap, type WrapKey, wrap, wrappedLength } from './key-wrap.js';
import { checkRandomness, deriveKey, type Secret } from './secret.js';
import type { OpaqueIdDefinition, OpaqueOptions, PublicId } from './types.js';
import { CODECS, type OpaqueType, type Values } from './values.js';

const PREFIX = /^(?:[a-z](?:[a-z_]{0,61}[a-z])?)?$/;
const KEYS = ['secret', 'oldSecrets', 'type', 'knownId', 'allowWeakSecret'];
const SYMBOLS = '0123456789abcdefghjkmnpqrstvwxyz';

/**
 * Defines a kind of public ID that encrypts a database key. An ID cannot be forged, or reused under
 * another prefix.
 *
 * @throws {IdError} `INVALID_OPTION`, also for a secret that is missing, is short, does not look
 *   random, or does not decode `knownId`.
 * @example defineOpaqueId('user', { secret }).encode(1) // such as 'user_7gqth3p19br27058t9ezame69k'
 */
export function defineOpaqueId<Prefix extends string, Type extends OpaqueType = 'number'>(
  prefix: Prefix,
  options: OpaqueOptions<Type>,
): OpaqueIdDefinition<Prefix, Type> {
  if (typeof prefix !== 'string' || !PREFIX.test(prefix))
    throwRedacted(
      'INVALID_OPTION',
      'prefix',
      'up to 63 of a-z and _, with no _ at either end',
      prefix,
    );
  const { secret, oldSecrets = [], type = 'number' as Type, knownId } = checkOptions(options, KEYS);
  const { allowWeakSecret = false } = options;
  if (typeof allowWeakSecret !== 'boolean')
    throwRedacted('INVALID_OPTION', 'allowWeakSecret', 'a boolean', allowWeakSecret);
  if (!Object.keys(CODECS).includes(type))
    throwRedacted('INVALID_OPTION', 'type', `one of ${Object.keys(CODECS).join(', ')}`, type);
  if (!Array.isArray(oldSecrets))
    throwRedacted('INVALID_OPTION', 'oldSecrets', 'an array', oldSecrets);
  const keys = [
    deriveKey(secret, prefix, 'secret'),
    ...Array.from(oldSecrets, (old) => deriveKey(old, prefix, 'each old secret')),
  ];
  if (!allowWeakSecret) checkRandomness(secret as Secret);

  const { length, schema, write, read } = CODECS[type];
  const lead = prefix === '' ? '' : `${prefix}_`;
  const alphabet = toAlphabet(SYMBOLS);
  const bytes = new Uint8Array(wrappedLength(length));
  const data = new DataView(bytes.buffer);
  const plain = {
    bytes: bytes.subarray(8, 8 + length),
    view: new DataView(bytes.buffer, 8, length),
  };
  const codes = Array.from({ length: Math.ceil((8 * bytes.length) / 5) }, () => 0);

  function decodeBy(tried: WrapKey[], text: unknown): Values[Type] | null {
    if (
      typeof text !== 'string' ||
      text.length !== lead.length + codes.length ||
      !text.startsWith(lead)
    )
      return null;
    for (const key of tried) {
      if (readNumber(text.slice(lead.length), alphabet, bytes) < 0) break;
      if (unwrap(key, data, length)) return read(plain);
    }
    return null;
  }

  if (knownId !== undefined && decodeBy([keys[0]], knownId) === null) {
    throw new IdError(
      'INVALID_OPTION',
      "secret must decode knownId, and does not: look for a newline at its end, another environment's secret, or another prefix or type",
    );
  }
  const decode = (text: unknown): Values[Type] | null => decodeBy(keys, text);
  // The first symbol has only the bits that are left over after five for each of the others.
  const firstMost = 2 ** (8 * bytes.length - 5 * (codes.length - 1)) - 1;
  const pattern = `^${lead}[0-${firstMost}][0-9a-hjkmnp-tv-z]{${codes.length - 1}}$`;
  // All invalid text gets the same message, so that it does not distinguish a forged ID from a
  // malformed one.
  const message = `Expected an ID of the form ${lead}...`;
  const idSchema = jsonSchemaOf({ type: 'string', pattern });
  const keySchema = jsonSchemaOf(schema);

  function encode(value: unknown): PublicId<Prefix> {
    write(value, plain);
    wrap(keys[0], data, length);
    return (lead + fromCodes(writeNumber(codes, bytes, alphabet.codes))) as PublicId<Prefix>;
  }

  return {
    prefix,
    pattern,
    encode,
    decode,
    is: (text): text is Accepted<PublicId<Prefix>> => decode(text) !== null,
    decodeOrThrow(text) {
      const key = decode(text);
      if (key === null) throw new IdError('INVALID_ID', message);
      return key;
    },
    input: {
      '~standard': {
        version: 1,
        vendor: 'ids',
        validate(text) {
          const value = decode(text);
          return value === null ? { issues: [{ message }] } : { value };
        },
        jsonSchema: { input: idSchema, output: keySchema },
      },
    },
    output: {
      '~standard': {
        version: 1,
        vendor: 'ids',
        validate(key) {
          try {
            return { value: encode(key) };
          } catch {
            // The error of `encode` may show a number, and a framework may send an issue to the client.
            return { issues: [{ message: `Expected a key of the type ${type}` }] };
          }
        },
        jsonSchema: { input: keySchema, output: idSchema },
      },
    },
  };
}
