import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { WrongCall } from '../../failure.js';
import { peek } from '../peek.js';
import { BROTLI, detectFileType, GZIP, HEAD_LENGTH, TAR } from './file-types.js';
import { gunzip, pipeThrough } from './unpack.js';

/** Decompressed input. The next chunk may overwrite the previous one, so copy a chunk to keep it. */
export interface Unpacked {
  /** A copy of the first bytes. */
  head: Buffer;
  bytes: AsyncIterable<Buffer>;
  isTar: boolean;
  /** How many layers of compression and archives are around it. */
  depth: number;
}

/** Limits nesting, because a file can be crafted to decompress to itself. */
const MAX_DEPTH = 8;

/** Reads a file into one reused buffer, which takes half the time of a stream. */
async function* readChunks(path: string, size: number): AsyncGenerator<Buffer> {
  const descriptor = openSync(path, 'r');
  let buffer = Buffer.allocUnsafe(size);
  try {
    for (let length = readSync(descriptor, buffer); length > 0; ) {
      yield buffer.subarray(0, length);
      // `unpack` keeps chunks until it has a whole head.
      if (length < HEAD_LENGTH) buffer = Buffer.allocUnsafe(size);
      length = readSync(descriptor, buffer);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Opens a file, or standard input for `-`. */
export function openFile(file: string, chunkBytes = 65_536): AsyncIterable<Buffer> {
  if (file === '-') {
    if (process.stdin.isTTY) process.stderr.write('Reading a line at a time. Ctrl-D ends.\n');
    return process.stdin;
  }
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory())
    throw new WrongCall(
      'it is a folder (EISDIR): name its files, as in `find FOLDER -type f -exec ids … {} +`',
    );
  return stats?.isFile() ? readChunks(file, chunkBytes) : createReadStream(file);
}

/**
 * Removes every layer of compression.
 *
 * @throws {WrongCall} For a known format that is not text, except tar under `allowsTar`.
 */
export async function unpack(
  name: string,
  source: AsyncIterable<Buffer>,
  { allowsTar = false, depth = 0 } = {},
): Promise<Unpacked> {
  if (depth > MAX_DEPTH)
    throw new WrongCall(`the input is packed more than ${MAX_DEPTH} times over`);
  // Stop at the first line break, so that typed or slow input is handled without delay.
  const [chunks, bytes] = await peek(source, (read) => {
    const start = Buffer.concat(read);
    return start.length < HEAD_LENGTH && !start.includes('\n');
  });
  const head = Buffer.concat(chunks);
  const type = name.endsWith('.br') ? BROTLI : detectFileType(head);
  if (!type || (type === TAR && allowsTar)) return { head, bytes, isTar: type === TAR, depth };
  const inner = type === GZIP ? gunzip(bytes) : type.program && pipeThrough(type.program, bytes);
  if (inner) return unpack('', inner, { allowsTar, depth: depth + 1 });
  throw new WrongCall(`the input is ${type.name}, which cannot be read: ${type.advice}`);
}
