// A file is read in the one encoding that its first bytes indicate. A concatenated file, or a log
// that two programs append to, can have a part that is compressed or in another encoding. A search
// would miss the IDs in that part, so this file detects it.
import { isAscii } from 'node:buffer';
import { detectFileType } from '../bytes/file-types.js';

/**
 * This many bytes of a chunk are checked again with the next chunk, so that no signature is split.
 */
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
  if (isWide) return NARROW_WORD.test(text) ? 'UTF-8, in a file that starts as UTF-16' : undefined;
  const at = text.search(COMPRESSED);
  if (at >= 0) return detectFileType(bytes.subarray(at + 1))?.name;
  return bytes.includes(0) && WIDE_WORD.test(text) ? 'UTF-16' : undefined;
}

/** Returns a function that takes each chunk of a file, and names the format of any unreadable part in it. */
export function watchForUnreadable(isWide: boolean): (chunk: Buffer) => string | undefined {
  let tail = Buffer.alloc(0);
  return (chunk) => {
    const seam = Buffer.concat([tail, chunk.subarray(0, OVERLAP)]);
    const found = describe(seam, isWide) ?? describe(chunk, isWide);
    tail = Buffer.from((chunk.length < OVERLAP ? seam : chunk).subarray(-OVERLAP));
    return found;
  };
}
