// Decompresses streams and reads archives. Each function throws unless it has read all of its input.
import { WrongCall } from '../../failure.js';
import { keepOpen } from '../peek.js';

type Bytes = AsyncIterable<Buffer>;

const TAR_BLOCK_BYTES = 512;

/** How many bytes have been read, and the offset just after the last of them that is not NUL. */
interface Extent {
  length: number;
  dataEnd: number;
}

/** Copies each chunk, because the reader keeps it while the source overwrites its buffer. */
async function* copy(source: Bytes, extent = { length: 0, dataEnd: 0 }): AsyncGenerator<Buffer> {
  for await (const chunk of source) {
    let end = chunk.length;
    while (end > 0 && chunk[end - 1] === 0) end--;
    if (end > 0) extent.dataEnd = extent.length + end;
    extent.length += chunk.length;
    yield Buffer.from(chunk);
  }
}

/** Feeds a stream, and resolves to the error that stopped that, if there is one. */
function feed(source: Bytes, stream: unknown): Promise<unknown> {
  const { pipeline } = process.getBuiltinModule('node:stream/promises');
  return pipeline(source, stream as NodeJS.WritableStream).catch((error) => error);
}

function damaged(name: string, reason: string): WrongCall {
  return new WrongCall(`the ${name} input is damaged or cut short: ${reason}`);
}

export async function* gunzip(source: Bytes): AsyncGenerator<Buffer> {
  const extent: Extent = { length: 0, dataEnd: 0 };
  const chunks = copy(source, extent);
  const zlib = process.getBuiltinModule('node:zlib').createGunzip({ chunkSize: 65_536 });
  try {
    feed(keepOpen(chunks), zlib);
    yield* zlib;
    // Node silently stops at a NUL after a member. Read the rest, to see whether data follows.
    while (!(await chunks.next()).done);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith('Z_') ? damaged('gzip', message) : error;
  } finally {
    chunks.return(undefined).catch(() => {});
  }
  if (extent.dataEnd > zlib.bytesWritten)
    throw new WrongCall(`the gzip input has data after its end, at byte ${zlib.bytesWritten}`);
}

/** Decompresses with a program that takes gzip's `-dc`. */
export async function* pipeThrough(
  [name, ...flags]: string[],
  source: Bytes,
): AsyncGenerator<Buffer> {
  const { spawn } = process.getBuiltinModule('node:child_process');
  // Windows looks for a program in the working directory first, which may hold untrusted files.
  const cwd = process.getBuiltinModule('node:path').dirname(process.execPath);
  const child = spawn(name, ['-dc', ...flags], { cwd });
  const exit = new Promise((resolve) => child.on('error', resolve).on('close', resolve));
  const fed = feed(copy(source), child.stdin);
  let complaint = '';
  child.stderr.on('data', (text) => {
    if (complaint.length < 1000) complaint += text;
  });
  try {
    yield* child.stdout;
    const status = await exit;
    if (status instanceof Error)
      throw new WrongCall(`the input is ${name}: install the ${name} program (${status.message})`);
    // bzip2 only warns about data after the end of its stream, and exits with 0.
    if (status !== 0 || complaint)
      throw damaged(name, complaint.trim().split('\n')[0] || `${name} failed`);
    const error = await fed;
    if (error) throw damaged(name, (error as Error).message);
  } finally {
    child.kill();
  }
}

/** Yields each file of a tar archive. What the caller leaves unread of a file is skipped. */
export async function* untar(source: Bytes): AsyncGenerator<[name: string, bytes: Bytes]> {
  const { extract } = (await import('tar-stream')).default;
  const archive = extract({ allowUnknownFormat: true } as object);
  const extent: Extent = { length: 0, dataEnd: 0 };
  let filesEnd = 0;
  feed(copy(source, extent), archive);
  try {
    for await (const file of archive) {
      const { name, size, type } = file.header;
      filesEnd = file.offset + TAR_BLOCK_BYTES + size;
      // A generator queues concurrent reads, which the library's own iterator does not.
      const chunks = (async function* () {
        yield* file as Bytes;
      })();
      if (size > 0 || type === 'file') yield [name, keepOpen(chunks)];
      while (!(await chunks.next()).done);
    }
  } catch (error) {
    throw error instanceof WrongCall ? error : damaged('tar', (error as Error).message);
  }
  // The library accepts an archive that is cut between two files. A whole one ends in empty blocks.
  if (extent.length - Math.max(filesEnd, extent.dataEnd) < TAR_BLOCK_BYTES)
    throw damaged('tar', 'its end marker is missing');
}
