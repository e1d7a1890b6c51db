// Bytes to text, in whichever encoding the file marks or shows.
import { isAscii, isUtf8 } from 'node:buffer';
import { WrongCall } from '../../failure.js';
import { peek } from '../peek.js';

/** Takes the next bytes, or nothing at the end, and gives the text that is whole so far. */
type Decode = (bytes?: Buffer) => string;

/** The longest line, in characters. */
export const MAX_LINE_LENGTH = 1_048_576;

const CR = 13;
const LF = 10;

/** Enough to see a byte-order mark, or the NULs that UTF-16 gives to ASCII. */
const SNIFF_LENGTH = 4;

/** The standard name of an encoding. */
function checked(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw new WrongCall(
      `--encoding must be a name such as utf-8, windows-1251 or shift_jis; got ${encoding}`,
    );
  }
}

function named(encoding: string): Decode {
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/**
 * UTF-8, and Windows-1252 for each line that is not. IDs are ASCII, which the legacy code pages
 * share, so the guess can only affect other text.
 */
function utf8OrLegacy(): Decode {
  let rest: Buffer = Buffer.alloc(0);
  let legacy: Decode | undefined;
  const decodeLine = (line: string): string => {
    const bytes = Buffer.from(line, 'latin1');
    legacy ??= named('windows-1252');
    return isUtf8(bytes) ? bytes.toString() : legacy(bytes);
  };
  return (next) => {
    // ASCII reads the same either way, so it need not wait for the end of its line.
    if (next && rest.length === 0 && isAscii(next)) return next.toString('latin1');
    const bytes = next ? Buffer.concat([rest, next]) : rest;
    // Cut at a line end, which is never inside a character; or, in a long line, before its last one.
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

/** The encoding that the first bytes mark or show, or else the given one. */
function sniff(head: Buffer, encoding: string | undefined): string | undefined {
  const start = head.toString('hex', 0, SNIFF_LENGTH);
  if (/^(?:fffe0000|0000feff)/.test(start))
    throw new WrongCall('the input is UTF-32: save it as UTF-8');
  if (/^(?:504b0304|d0cf11e0)/.test(start)) {
    throw new WrongCall('the input is a workbook or an archive, not text: save it as CSV');
  }
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  if (encoding && !start.startsWith('efbbbf')) return encoding;
  // With no mark, UTF-16 shows in the NUL half of each ASCII character.
  const nuls = [0, 0];
  for (const [at, byte] of head.subarray(0, 512).entries()) if (byte === 0) nuls[at % 2]++;
  const most = Math.max(...nuls);
  if (most === 0 || most < Math.min(head.length, 512) / 4 || Math.min(...nuls) > most / 4)
    return undefined;
  return nuls[1] > nuls[0] ? 'utf-16le' : 'utf-16be';
}

/**
 * A stream's encoding, and the stream from its start. `given` applies where there is no byte-order
 * mark. With neither, it is `undefined`: UTF-8, or a code page that extends ASCII.
 */
export async function findEncoding(
  source: AsyncIterable<Buffer> | Iterable<Buffer>,
  given?: string,
): Promise<[encoding: string | undefined, bytes: AsyncIterable<Buffer>]> {
  const name = given ? checked(given) : undefined;
  const [head, all] = await peek(source, (chunks) => Buffer.concat(chunks).length < SNIFF_LENGTH);
  return [sniff(Buffer.concat(head), name), all];
}

/** The text of a stream, piece by piece. */
export async function* decodeText(
  source: AsyncIterable<Buffer> | Iterable<Buffer>,
  given?: string,
): AsyncGenerator<string> {
  const [encoding, all] = await findEncoding(source, given);
  const decode = encoding ? named(encoding) : utf8OrLegacy();
  for await (const bytes of all) yield decode(bytes);
  yield decode();
}
