// A tar archive stores its members unchanged, so it is searched as it is. This finds the members
// that a search cannot read because they are compressed.
import { BROTLI, detectFileType, TAR } from './file-types.js';

/** Each header, and the data of each member, starts at a multiple of this. */
const BLOCK_BYTES = 512;
const NAME_BYTES = 100;
/** The offset of the `u` in a header's `ustar` signature. */
const SIGNATURE_OFFSET = 257;
const LETTER_U = 0x75;

/**
 * Returns a function that takes each chunk of an archive in turn, and describes the first compressed
 * member in that chunk. Headers are found by their signature, so nested archives are checked too.
 */
export function watchTarMembers(): (chunk: Buffer) => string | undefined {
  let rest = Buffer.alloc(0);
  /** The member's name, if the last block was a header. */
  let member: string | undefined;
  return (chunk) => {
    const bytes = Buffer.concat([rest, chunk]);
    let found: string | undefined;
    let at = 0;
    for (; at + BLOCK_BYTES <= bytes.length; at += BLOCK_BYTES) {
      if (member === undefined && bytes[at + SIGNATURE_OFFSET] !== LETTER_U) continue;
      const fileType = detectFileType(bytes.subarray(at, at + BLOCK_BYTES));
      if (fileType === TAR) {
        member = bytes.toString('utf8', at, at + NAME_BYTES).split('\0')[0];
        continue;
      }
      const compression = member?.endsWith('.br') ? BROTLI : fileType;
      if (member !== undefined && compression) found ??= `${compression.name} (${member})`;
      member = undefined;
    }
    rest = bytes.subarray(at);
    return found;
  };
}
