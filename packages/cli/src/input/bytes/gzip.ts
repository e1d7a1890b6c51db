import { WrongCall } from '../../failure.js';

/**
 * Decompresses a gzip stream of one or more members.
 *
 * @throws {WrongCall} If the stream is damaged, is truncated, or has data after its end.
 */
export async function* gunzip(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = process.getBuiltinModule('node:zlib');
  const { pipeline } = process.getBuiltinModule('node:stream');
  let length = 0;
  /** The offset just after the last byte that is not NUL. */
  let dataEnd = 0;
  async function* measure(): AsyncGenerator<Buffer> {
    for await (const chunk of source) {
      let last = chunk.length - 1;
      while (last >= 0 && chunk[last] === 0) last--;
      if (last >= 0) dataEnd = length + last + 1;
      length += chunk.length;
      // Copy the chunk, because zlib reads it later on another thread.
      yield Buffer.from(chunk);
    }
  }
  const chunks = measure();
  const zlib = createGunzip({ chunkSize: 65_536 });
  try {
    // This iterator has no `return` method, so the pipeline cannot close the source. Pipeline
    // errors are thrown by the `yield*` below.
    const kept = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
    yield* pipeline(kept, zlib, () => {});
    // Node silently stops at a NUL after a member, even if more data follows. Read the rest to
    // detect that.
    while (!(await chunks.next()).done);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith('Z_')
      ? new WrongCall(`the gzip input is damaged or cut short: ${message}`)
      : error;
  } finally {
    chunks.return(undefined).catch(() => {});
  }
  if (dataEnd > zlib.bytesWritten)
    throw new WrongCall(`the gzip input has data after its end, at byte ${zlib.bytesWritten}`);
}
