// Bytes to text, in whichever encoding the file marks or shows.
import { isAscii, isUtf8 } from 'node:buffer';
import { WrongCall } from '../failure.js';

/** Takes the next bytes, or nothing at the end, and gives the text that is whole so far. */
type Decode = (bytes?: Buffer) => string;

/** The longest line, in characters. */
export const MAX_LINE_LENGTH = 1_048_576;

const CR = 13;
const LF = 10;

/** Enough to see a byte-order mark, or the NULs that UTF-16 gives to ASCII. */
const SNIFF_LENGTH = 4;

function named(encoding: string): Decode {
  try {
    const decoder = new TextDecoder(encoding);
    return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
  } catch {
    throw new WrongCall(
      `--encoding must be a name such as utf-8, windows-1251 or shift_jis; got ${encoding}`,
    );
  }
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
    // Cut at a line end, which is never inside a character; a line too long goes on to be refused.
    const isWhole = !next || bytes.length > MAX_LINE_LENGTH;
    const cut = isWhole ? bytes.length : Math.max(bytes.lastIndexOf(LF), bytes.lastIndexOf(CR)) + 1;
    const whole = bytes.subarray(0, cut);
    rest = bytes.subarray(cut);
    return isUtf8(whole)
      ? whole.toString()
      : whole.toString('latin1').replace(/[^\r\n]+/g, decodeLine);
  };
}

function sniff(head: Buffer, encoding: string | undefined): Decode {
  const start = head.toString('hex', 0, SNIFF_LENGTH);
  if (/^(?:fffe0000|0000feff)/.test(start))
    throw new WrongCall('the input is UTF-32: save it as UTF-8');
  if (/^(?:504b0304|d0cf11e0)/.test(start)) {
    throw new WrongCall('the input is a workbook or an archive, not text: save it as CSV');
  }
  if (start.startsWith('fffe')) return named('utf-16le');
  if (start.startsWith('feff')) return named('utf-16be');
  if (encoding && !start.startsWith('efbbbf')) return named(encoding);
  // With no mark, UTF-16 shows in the NUL half of each ASCII character.
  const nuls = [0, 0];
  for (const [at, byte] of head.subarray(0, 512).entries()) if (byte === 0) nuls[at % 2]++;
  const most = Math.max(...nuls);
  if (most < Math.min(head.length, 512) / 4 || Math.min(...nuls) > most / 4) return utf8OrLegacy();
  return named(nuls[1] > nuls[0] ? 'utf-16le' : 'utf-16be');
}

/** The text of a stream, piece by piece. `encoding` applies where there is no byte-order mark. */
export async function* decodeText(
  source: AsyncIterable<Buffer>,
  encoding?: string,
): AsyncGenerator<string> {
  if (encoding) named(encoding);
  let head = Buffer.alloc(0);
  let decode: Decode | undefined;
  for await (const bytes of source) {
    if (decode) {
      yield decode(bytes);
      continue;
    }
    head = Buffer.concat([head, bytes]);
    if (head.length < SNIFF_LENGTH) continue;
    decode = sniff(head, encoding);
    yield decode(head);
  }
  if (!decode) {
    decode = sniff(head, encoding);
    yield decode(head);
  }
  yield decode();
}
