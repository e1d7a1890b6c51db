// Decodes bytes to text.
import { isAscii, isUtf8 } from 'node:buffer';
import { findEncoding } from './encoding.js';

/**
 * Takes the next bytes, or nothing at the end of the input, and returns the text that is complete
 * so far.
 */
type Decode = (bytes?: Buffer) => string;

/** The maximum length of a line, in characters. */
export const MAX_LINE_LENGTH = 1_048_576;

const CR = 13;
const LF = 10;

function decoderFor(encoding: string): Decode {
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/**
 * Returns a decoder for UTF-8 that falls back to Windows-1252 for each invalid line. IDs are ASCII,
 * which all legacy code pages share, so a wrong guess only affects other text.
 */
function utf8OrLegacy(): Decode {
  let rest: Buffer = Buffer.alloc(0);
  let legacy: Decode | undefined;
  const decodeLine = (line: string): string => {
    const bytes = Buffer.from(line, 'latin1');
    legacy ??= decoderFor('windows-1252');
    return isUtf8(bytes) ? bytes.toString() : legacy(bytes);
  };
  return (next) => {
    // ASCII is the same in both encodings, so there is no need to wait for the end of the line.
    if (next && rest.length === 0 && isAscii(next)) return next.toString('latin1');
    const bytes = next ? Buffer.concat([rest, next]) : rest;
    // Cut at a line break, which is never inside a character. Cut a very long line before its last
    // character.
    let cut = next ? Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1 : bytes.length;
    if (next && bytes.length - cut > MAX_LINE_LENGTH) {
      cut = bytes.length - 1;
      while (cut > bytes.length - 4 && (bytes[cut] & 0xc0) === 0x80) cut--;
    }
    const whole = bytes.subarray(0, cut);
    rest = bytes.subarray(cut);
    return isUtf8(whole)
      ? whole.toString()
      : whole.toString('latin1').replace(/[^\r\n]+/g, decodeLine);
  };
}

/** Decodes a stream, and yields its text in pieces. */
export async function* decodeText(
  source: AsyncIterable<Buffer> | Iterable<Buffer>,
  given?: string,
): AsyncGenerator<string> {
  const [encoding, all] = await findEncoding(source, given);
  const decode = encoding ? decoderFor(encoding) : utf8OrLegacy();
  for await (const bytes of all) yield decode(bytes);
  yield decode();
}
