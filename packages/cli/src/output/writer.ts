import { escapeBytes } from './escape.js';
import { hideKeys } from './keys.js';
import { clearProgress } from './progress.js';

const FULL_LENGTH = 65_536;
/** UTF-8 takes at most three for a code unit. */
const BYTES_PER_UNIT = 3;

/** Gathers lines, and writes them in blocks. Awaiting `flush` is what gives backpressure. */
export class Writer {
  readonly #name: 'stdout' | 'stderr';
  /** Serves each block in turn: fresh memory costs more than making the IDs in it. */
  #bytes: Buffer = Buffer.alloc(0);
  // Read for each line, so not `#private`, which Node 20 reads more slowly.
  private text = '';
  /** Latin-1 copies the input's own bytes, a character for each. A terminal gets them escaped. */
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
      // Every message passes here, whoever wrote it.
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
