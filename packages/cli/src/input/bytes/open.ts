import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { WrongCall } from '../../failure.js';
import { peekBytes } from '../peek.js';
import { gunzip } from './gzip.js';
import { BROTLI, HEAD_LENGTH, type Packing, packingOf, TAR } from './packings.js';
import { canUnzstd, unzstd } from './zstd.js';

const CHUNK_BYTES = 65_536;
/** A file can be made to unpack to itself. */
const MAX_LAYERS = 8;
const LF = 10;

/** Reads into one buffer again and again, which takes half the time of a stream. */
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

function refuse({ name, cure }: Packing): never {
  throw new WrongCall(`the input is ${name}, not text: ${cure}`);
}

/**
 * The bytes of a file, or of standard input for `-`, with each layer of gzip or zstd unpacked.
 * A chunk may be overwritten by the next, so whoever keeps one must copy it.
 *
 * @throws {WrongCall} For any other compression or archive that is known, and for damaged input.
 */
export async function openBytes(
  file: string,
  { chunkBytes = CHUNK_BYTES, allowsTar = false } = {},
): Promise<{ bytes: AsyncIterable<Buffer>; isTar: boolean }> {
  if (file.endsWith('.br')) refuse(BROTLI);
  let source = openRaw(file, chunkBytes);
  for (let layers = 0; layers <= MAX_LAYERS; layers++) {
    // Input that is typed, or that trickles in, is not kept waiting past its first line.
    const [head, all] = await peekBytes(
      source,
      (read) => read.length < HEAD_LENGTH && !read.includes(LF),
    );
    const packing = packingOf(head);
    if (!packing || (packing === TAR && allowsTar)) return { bytes: all, isTar: packing === TAR };
    if (packing.name === 'gzip') source = gunzip(all);
    else if (packing.name === 'zstd' && canUnzstd()) source = unzstd(all);
    else refuse(packing);
  }
  throw new WrongCall(`the input is compressed more than ${MAX_LAYERS} times over`);
}
