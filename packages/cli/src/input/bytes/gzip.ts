import { WrongCall } from '../../failure.js';

/**
 * The bytes that a gzip stream holds, of one member or of many.
 *
 * @throws {WrongCall} If it is damaged, is cut short, or has data after its end.
 */
export async function* gunzip(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = process.getBuiltinModule('node:zlib');
  const { pipeline } = process.getBuiltinModule('node:stream');
  let length = 0;
  /** Where the last byte that is not NUL ends. */
  let dataEnd = 0;
  async function* measure(): AsyncGenerator<Buffer> {
    for await (const chunk of source) {
      let last = chunk.length - 1;
      while (last >= 0 && chunk[last] === 0) last--;
      if (last >= 0) dataEnd = length + last + 1;
      length += chunk.length;
      // A copy, since zlib reads it later, in another thread.
      yield Buffer.from(chunk);
    }
  }
  const chunks = measure();
  const zlib = createGunzip({ chunkSize: 65_536 });
  try {
    // The pipeline gets no `return`, so it cannot close the source. Its failure reaches this loop.
    const kept = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
    yield* pipeline(kept, zlib, () => {});
    // Node stops at a NUL after a member, with no error, whatever follows. So the rest is measured.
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
