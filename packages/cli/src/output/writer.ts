import { escapeBytes } from './escape.js';
import { hideKeys } from './keys.js';
import { clearProgress } from './progress.js';

const FULL_LENGTH = 65_536;
/** UTF-8 needs at most three bytes for one UTF-16 code unit. */
const BYTES_PER_UNIT = 3;

/** Buffers output, and writes it in blocks. Await `flush` to apply backpressure. */
export class Writer {
  readonly #name: 'stdout' | 'stderr';
  /**
   * Reused for every block, because allocating a buffer costs more than generating the IDs in it.
   */
  #bytes: Buffer = Buffer.alloc(0);
  // This is accessed for every line, so it is not a `#private` field, which is slower on Node 20.
  private text = '';
  /**
   * Latin-1 passes the input's bytes through, one character per byte. On a terminal they are
   * escaped.
   */
  encoding: 'utf8' | 'latin1' = 'utf8';

  constructor(name: 'stdout' | 'stderr') {
    this.#name = name;
  }

  get isFull(): boolean {
    return this.text.length >= FULL_LENGTH;
  }

  line(text: string): void {
    this.text += `${text}\n`;
  }

  write(text: string): void {
    this.text += text;
  }

  /**
   * Writes the buffered text. Await each call before making the next. For standard output, it rejects
   * if the write fails, with `EPIPE` if the reader has exited. A failed write to standard error is
   * ignored, so that losing the messages never cuts the output short.
   */
  async flush(): Promise<void> {
    let { text, encoding } = this;
    if (text === '') return;
    this.text = '';
    if (this.#name === 'stderr') {
      clearProgress();
      // Mask keys here, so that messages from Node and from Commander are covered too.
      text = hideKeys(text);
    } else if (encoding === 'latin1' && process.stdout.isTTY) {
      [text, encoding] = [escapeBytes(text), 'utf8'];
    }
    const room = BYTES_PER_UNIT * text.length;
    if (this.#bytes.length < room) this.#bytes = Buffer.allocUnsafe(2 * room);
    const block = this.#bytes.subarray(0, this.#bytes.write(text, encoding));
    await new Promise<void>((resolve, reject) => {
      process[this.#name].write(block, (error) =>
        error && this.#name === 'stdout' ? reject(error) : resolve(),
      );
    });
  }
}

export const stdout = new Writer('stdout');
export const stderr = new Writer('stderr');
