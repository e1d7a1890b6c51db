import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { WrongCall } from '../../failure.js';
import { peekBytes } from '../peek.js';
import { BROTLI, detectFileType, type FileType, HEAD_LENGTH, TAR } from './file-types.js';
import { gunzip } from './gzip.js';
import { canUnzstd, unzstd } from './zstd.js';

const CHUNK_BYTES = 65_536;
/** Limits nested compression, because a file can be crafted to decompress to itself. */
const MAX_LAYERS = 8;
const LF = 10;

/** Reads a file into one reused buffer, which takes half the time of a stream. */
function* readChunks(path: string, size: number): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  const buffer = Buffer.allocUnsafe(size);
  try {
    for (let length = readSync(descriptor, buffer); length > 0; ) {
      yield buffer.subarray(0, length);
      length = readSync(descriptor, buffer);
    }
  } finally {
    closeSync(descriptor);
  }
}

function openRaw(file: string, size: number): AsyncIterable<Buffer> | Iterable<Buffer> {
  if (file === '-') {
    if (process.stdin.isTTY) process.stderr.write('Reading a line at a time. Ctrl-D ends.\n');
    return process.stdin;
  }
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory())
    throw new WrongCall(
      'it is a folder (EISDIR): name its files, as in `find FOLDER -type f -exec ids … {} +`',
    );
  return stats?.isFile() ? readChunks(file, size) : createReadStream(file);
}

function reject({ name, advice }: FileType): never {
  throw new WrongCall(`the input is ${name}, not text: ${advice}`);
}

/**
 * Opens a file, or standard input for `-`, and decompresses every layer of gzip or zstd. The next
 * chunk may overwrite the previous one, so copy a chunk to keep it.
 *
 * @throws {WrongCall} For damaged input, and for any other known compression or archive format.
 *   With `allowsTar`, a tar archive is returned as it is.
 */
export async function openBytes(
  file: string,
  { chunkBytes = CHUNK_BYTES, allowsTar = false } = {},
): Promise<{ bytes: AsyncIterable<Buffer>; isTar: boolean }> {
  if (file.endsWith('.br')) reject(BROTLI);
  let source = openRaw(file, chunkBytes);
  for (let layers = 0; layers <= MAX_LAYERS; layers++) {
    // Stop at the first line break, so that typed or slow input is handled without delay.
    const [head, all] = await peekBytes(
      source,
      (read) => read.length < HEAD_LENGTH && !read.includes(LF),
    );
    const fileType = detectFileType(head);
    if (!fileType || (fileType === TAR && allowsTar))
      return { bytes: all, isTar: fileType === TAR };
    if (fileType.name === 'gzip') source = gunzip(all);
    else if (fileType.name === 'zstd' && canUnzstd()) source = unzstd(all);
    else reject(fileType);
  }
  throw new WrongCall(`the input is compressed more than ${MAX_LAYERS} times over`);
}
