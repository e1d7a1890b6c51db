// A concatenated file, or a log that two programs append to, can have a part that is compressed or
// in another encoding. A search would miss the IDs in that part, so this file detects it.
import { isAscii } from 'node:buffer';
import { detectFileType } from '../bytes/file-types.js';

/** This many bytes of a chunk are checked again with the next, so that no signature is split. */
const OVERLAP = 32;
/** Matches a line that starts with the signature of gzip, zstd, bzip2, xz, lz4 or zip. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the signatures are binary
const COMPRESSED = /\n(?:\x1f\x8b\x08|\(\xb5\/\xfd|BZh\d1AY&SY|\xfd7zXZ\0|\x04"M\x18|PK\x03\x04)/;
/** These match a word that is long enough to be an ID: in UTF-16, and in ASCII. */
const WIDE_WORD = /(?:[\w-]\0){13}/;
const NARROW_WORD = /[\w-]{16}/;

function describe(bytes: Buffer, isWide: boolean): string | undefined {
  if (!isWide && isAscii(bytes) && !bytes.includes(0)) return undefined;
  const text = bytes.toString('latin1');
  if (isWide) return NARROW_WORD.test(text) ? 'UTF-8' : undefined;
  const at = text.search(COMPRESSED);
  if (at >= 0) return detectFileType(bytes.subarray(at + 1))?.name;
  return bytes.includes(0) && WIDE_WORD.test(text) ? 'UTF-16 (see --encoding)' : undefined;
}

/** Passes a file's chunks on, and calls `report` for the first part that cannot be searched. */
export async function* watchForUnreadable(
  source: AsyncIterable<Buffer>,
  encoding: string,
  report: (error: Error) => void,
): AsyncGenerator<Buffer> {
  const isWide = encoding.startsWith('utf-16');
  let tail = Buffer.alloc(0);
  let form: string | undefined;
  for await (const chunk of source) {
    if (!form) {
      const seam = Buffer.concat([tail, chunk.subarray(0, OVERLAP)]);
      tail = Buffer.from((chunk.length < OVERLAP ? seam : chunk).subarray(-OVERLAP));
      form = describe(seam, isWide) ?? describe(chunk, isWide);
      if (form)
        report(new Error(`part of it is ${form}, and was not searched: search that part alone`));
    }
    yield chunk;
  }
}
