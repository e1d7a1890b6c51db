// Detects a file's encoding from its first bytes.
import { WrongCall } from '../../failure.js';
import { peekBytes } from '../peek.js';

/** Enough bytes to see a byte-order mark, or the NUL bytes of ASCII text in UTF-16. */
const SNIFF_LENGTH = 4;

/** Returns the standard name of an encoding, or throws a `WrongCall` if it is unknown. */
function standardName(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw new WrongCall(
      `--encoding must be a name such as utf-8, windows-1251 or shift_jis; got ${encoding}`,
    );
  }
}

/** Returns the encoding that the first bytes indicate, or else the given encoding. */
function sniff(head: Buffer, encoding: string | undefined): string | undefined {
  const start = head.toString('hex', 0, SNIFF_LENGTH);
  if (/^(?:fffe0000|0000feff)/.test(start))
    throw new WrongCall('the input is UTF-32: save it as UTF-8');
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  if (encoding && !start.startsWith('efbbbf')) return encoding;
  // Without a byte-order mark, UTF-16 is recognised by the NUL byte in each ASCII character.
  const nuls = [0, 0];
  for (const [at, byte] of head.subarray(0, 512).entries()) if (byte === 0) nuls[at % 2]++;
  const most = Math.max(...nuls);
  if (most === 0 || most < Math.min(head.length, 512) / 4 || Math.min(...nuls) > most / 4)
    return undefined;
  return nuls[1] > nuls[0] ? 'utf-16le' : 'utf-16be';
}

/**
 * Returns a stream's encoding, and the whole stream. `given` applies if there is no byte-order
 * mark. An `undefined` encoding means UTF-8, or a code page that extends ASCII.
 */
export async function findEncoding(
  source: AsyncIterable<Buffer> | Iterable<Buffer>,
  given?: string,
): Promise<[encoding: string | undefined, bytes: AsyncIterable<Buffer>]> {
  const name = given ? standardName(given) : undefined;
  const [head, all] = await peekBytes(source, ({ length }) => length < SNIFF_LENGTH);
  return [sniff(head, name), all];
}
