// Logs in which an ID stands in each of its forms, among any bytes, beside near misses.
import { convert, FORM_NAMES } from '@ids/inspect';
import fc from 'fast-check';

const CASELESS = ['uuid', 'ulid', 'hex', 'dotnet', 'mysql', 'java', 'xid'];
/** A TypeID with no prefix is the ULID in lower case. */
const OF_128_BITS = FORM_NAMES.filter((name) => !['slim', 'xid', 'tsid', 'ksuid'].includes(name));

function encode(value, forms) {
  return forms.flatMap((to) => {
    const text = convert(value, { to }).replace(/=+$/, '');
    if (to === 'base64') return [text, encodeURIComponent(text), text.replaceAll('/', '\\/')];
    const texts =
      to === 'uuid' ? ['-', '_', '\\x2d'].map((mark) => text.replaceAll('-', mark)) : [text];
    return CASELESS.includes(to) ? texts.flatMap((each) => [each, each.toUpperCase()]) : texts;
  });
}

/** The first byte is not 0, so that the decimal has at least 96 bits too. */
const hexOf = (length) =>
  fc
    .uint8Array({ minLength: length - 1, maxLength: length - 1 })
    .map((bytes) => `a7${Buffer.from(bytes).toString('hex')}`);

const subjects = fc.oneof(
  ...[
    [16, OF_128_BITS, ['uuid', 'ulid', 'base58', 'base57', 'flickr58', 'base64url', 'base64']],
    [12, ['hex', 'slim', 'xid'], ['hex', 'slim', 'xid']],
    [20, ['hex', 'ksuid'], ['hex', 'ksuid']],
  ].map(([length, forms, typed]) =>
    fc
      .tuple(hexOf(length), fc.constantFrom(...typed))
      .map(([hex, to]) => ({ id: convert(hex, { to }), spellings: encode(hex, forms) })),
  ),
);

const neighbours = fc.oneof(
  fc
    .constantFrom('', 'pod', '#011', '0', 'f', '-', '_', '\\', '\r', 'é')
    .map((text) => Buffer.from(text)),
  fc.uint8Array({ maxLength: 6 }).map((bytes) => Buffer.from(bytes)),
);

export const logs = subjects.chain(({ id, spellings }) => {
  const texts = spellings.flatMap((text) => [text, `${text.slice(0, 9)}!${text.slice(10)}`]);
  const count = { minLength: 2 * texts.length, maxLength: 2 * texts.length };
  return fc.array(neighbours, count).map((around) => ({
    id,
    spellings,
    bytes: Buffer.concat([
      Buffer.from('started'),
      ...texts.flatMap((text, i) => [
        Buffer.from('\n'),
        around[2 * i],
        Buffer.from(text),
        around[2 * i + 1],
      ]),
    ]),
  }));
});
