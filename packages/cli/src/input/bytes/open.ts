import { createReadStream } from 'node:fs';
import { WrongCall } from '../../failure.js';
import { peek } from '../peek.js';

/** The bytes of a stream, unpacked if they are gzip. */
async function* gunzipped(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const [head, all] = await peek(source, (chunks) => Buffer.concat(chunks).length < 2);
  if (Buffer.concat(head).toString('hex', 0, 2) !== '1f8b') {
    yield* all;
    return;
  }
  const { createGunzip } = process.getBuiltinModule('node:zlib');
  const { pipeline } = process.getBuiltinModule('node:stream');
  try {
    // A failure reaches the loop that reads.
    yield* pipeline(all, createGunzip({ chunkSize: 65_536 }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith('Z_')
      ? new WrongCall(`the gzip input is damaged or cut short: ${message}`)
      : error;
  }
}

/** The bytes of a file, or of standard input for `-`, unpacked if they are gzip. */
export function openBytes(file = '-', highWaterMark?: number): AsyncIterable<Buffer> {
  if (file !== '-') return gunzipped(createReadStream(file, { highWaterMark }));
  if (process.stdin.isTTY) process.stderr.write('Reading a line at a time. Ctrl-D ends.\n');
  return gunzipped(process.stdin);
}
