import { fromCodes, readNumber, toAlphabet, writeNumber } from '@ids/core/format';
import { unwrap, wrap, wrappedLength } from './key-wrap.js';
import { deriveKey, refuseUnseen, type Secret } from './secret.js';
import { CODECS, type OpaqueType, type Values } from './values.js';

export interface OpaqueOptions<Type extends OpaqueType = OpaqueType> {
  /** 32 or more characters, or 16 or more bytes. `undefined` is refused, so a variable can be passed. */
  secret: Secret | undefined;
  /** Earlier secrets, whose IDs still decode. */
  oldSecrets?: readonly Secret[];
  /** What the key is; `'number'` by default. */
  type?: Type;
}

type Spelled<Prefix extends string> = string extends Prefix
  ? string
  : Prefix extends ''
    ? string
    : `${Prefix}_${string}`;

/** One kind of public ID. Its functions need no `this`, and it has no property that holds a secret. */
export interface OpaqueId<Prefix extends string = string, Type extends OpaqueType = 'number'> {
  readonly prefix: Prefix;
  /** @throws {IdError} `INVALID_ID` for a value that is not of the type. */
  readonly encode: (
    value: Type extends 'bigint' ? bigint | string : Values[Type],
  ) => Spelled<Prefix>;
  /** The value, or `null` for any bad text. Never throws. */
  readonly decode: (text: unknown) => Values[Type] | null;
  readonly is: (text: unknown) => text is Spelled<Prefix>;
}

const PREFIX = /^(?:[a-z](?:[a-z_]{0,61}[a-z])?)?$/;
const SYMBOLS = '0123456789abcdefghjkmnpqrstvwxyz';

/**
 * Public IDs that hide a database key, and cannot be forged or moved to another prefix.
 *
 * @throws {IdError} `INVALID_OPTION`, also for a missing or short secret.
 * @example defineOpaqueId('user', { secret }).encode(1) // 'user_7gqth3p19br27058t9ezame69k'
 */
export function defineOpaqueId<Prefix extends string, Type extends OpaqueType = 'number'>(
  prefix: Prefix,
  options: OpaqueOptions<Type>,
): OpaqueId<Prefix, Type> {
  if (typeof prefix !== 'string' || !PREFIX.test(prefix))
    refuseUnseen('prefix', 'up to 63 of a-z and _, with no _ at either end', prefix);
  if (typeof options !== 'object' || options === null)
    refuseUnseen('options', '{ secret }', options);
  const { secret, oldSecrets = [], type = 'number' as Type } = options;
  if (!Object.keys(CODECS).includes(type))
    refuseUnseen('type', `one of ${Object.keys(CODECS).join(', ')}`, type);
  if (!Array.isArray(oldSecrets)) refuseUnseen('oldSecrets', 'an array', oldSecrets);
  const keys = [
    deriveKey(secret, prefix, 'secret'),
    ...Array.from(oldSecrets, (old) => deriveKey(old, prefix, 'each old secret')),
  ];

  const { length, write, read } = CODECS[type];
  const lead = prefix === '' ? '' : `${prefix}_`;
  const alphabet = toAlphabet(SYMBOLS);
  const bytes = new Uint8Array(wrappedLength(length));
  const data = new DataView(bytes.buffer);
  const plain = {
    bytes: bytes.subarray(8, 8 + length),
    view: new DataView(bytes.buffer, 8, length),
  };
  const codes = Array.from({ length: Math.ceil((8 * bytes.length) / 5) }, () => 0);

  function decode(text: unknown): Values[Type] | null {
    if (
      typeof text !== 'string' ||
      text.length !== lead.length + codes.length ||
      !text.startsWith(lead)
    )
      return null;
    for (const key of keys) {
      if (readNumber(text.slice(lead.length), alphabet, bytes) < 0) break;
      if (unwrap(key, data, length)) return read(plain);
    }
    return null;
  }

  return {
    prefix,
    encode(value) {
      write(value, plain);
      wrap(keys[0], data, length);
      return (lead + fromCodes(writeNumber(codes, bytes, alphabet.codes))) as Spelled<Prefix>;
    },
    decode,
    is: (text): text is Spelled<Prefix> => decode(text) !== null,
  };
}
