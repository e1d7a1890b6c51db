// A file is read in the one encoding that its start shows. Files that were joined, or a log that two
// programs append to, can hold a part in another form, where a search would miss an ID.
import { isAscii } from 'node:buffer';
import { packingOf } from '../bytes/packings.js';

/** The last bytes of a chunk are read again with the next, so that no mark is cut in two. */
const OVERLAP = 32;
/** The start of a line with the first bytes of gzip, zstd, bzip2, xz, lz4 or zip. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the marks are binary
const PACKED = /\n(?:\x1f\x8b\x08|\(\xb5\/\xfd|BZh\d1AY&SY|\xfd7zXZ\0|\x04"M\x18|PK\x03\x04)/;
/** As much of an ID as a search needs, in UTF-16 and in ASCII. */
const WIDE_WORD = /(?:[\w-]\0){13}/;
const NARROW_WORD = /[\w-]{16}/;

function describe(bytes: Buffer, isWide: boolean): string | undefined {
  if (!isWide && isAscii(bytes) && !bytes.includes(0)) return undefined;
  const text = bytes.toString('latin1');
  if (isWide) return NARROW_WORD.test(text) ? 'UTF-8, in a file that starts as UTF-16' : undefined;
  const at = text.search(PACKED);
  if (at >= 0) return packingOf(bytes.subarray(at + 1))?.name;
  return bytes.includes(0) && WIDE_WORD.test(text) ? 'UTF-16' : undefined;
}

/** Gives a function that takes each chunk of a file in turn, and names such a part if it finds one. */
export function watchForUnreadable(isWide: boolean): (chunk: Buffer) => string | undefined {
  let tail = Buffer.alloc(0);
  return (chunk) => {
    const seam = Buffer.concat([tail, chunk.subarray(0, OVERLAP)]);
    const found = describe(seam, isWide) ?? describe(chunk, isWide);
    tail = Buffer.from((chunk.length < OVERLAP ? seam : chunk).subarray(-OVERLAP));
    return found;
  };
}
