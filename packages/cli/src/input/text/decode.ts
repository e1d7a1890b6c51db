import { WrongCall } from '../../failure.js';

/** Returns a hint to append to an error about this text, if part of it did not decode. */
export function encodingHint(text: string): string {
  return /[\0\ufffd]/.test(text)
    ? " (name the file's encoding, as in --encoding windows-1252)"
    : '';
}

/** Returns the encoding that a byte-order mark names, or else the given one, or else UTF-8. */
export function encodingOf(head: Buffer, given: string | undefined): string {
  const start = head.toString('latin1', 0, 4);
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  if (!given && /^(?:[^\0]\0[^\0]\0|\0[^\0]\0[^\0])/.test(start))
    throw new WrongCall(
      'the input is not UTF-8: if it is UTF-16, pass --encoding utf-16le or utf-16be',
    );
  return given ?? 'utf-8';
}

/** Yields the text of a stream in pieces. Bytes that do not decode become U+FFFD. */
export async function* decodeText(
  source: AsyncIterable<Buffer> | Iterable<Buffer>,
  encoding: string,
): AsyncGenerator<string> {
  if (encoding !== 'utf-8') {
    const decoder = new TextDecoder(encoding);
    for await (const bytes of source) yield decoder.decode(bytes, { stream: true });
    return yield decoder.decode();
  }
  // This takes a fifth of the time of a streaming `TextDecoder`, but keeps the byte-order mark.
  const decoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();
  let hasBegun = false;
  for await (const bytes of source) {
    const text = decoder.write(bytes);
    yield hasBegun ? text : text.replace(/^\ufeff/, '');
    hasBegun ||= text !== '';
  }
  yield decoder.end();
}
