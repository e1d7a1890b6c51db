import { clearProgress } from './progress.js';

const FULL_LENGTH = 65_536;

/** Gathers lines, and writes them in blocks. Awaiting `flush` is what gives backpressure. */
export class Writer {
  readonly #name: 'stdout' | 'stderr';
  #text = '';

  constructor(name: 'stdout' | 'stderr') {
    this.#name = name;
  }

  get isFull(): boolean {
    return this.#text.length >= FULL_LENGTH;
  }

  line(text: string): void {
    this.#text += `${text}\n`;
  }

  /** Rejects if the write fails, with `EPIPE` when the reader has gone. */
  async flush(): Promise<void> {
    const text = this.#text;
    if (text === '') return;
    this.#text = '';
    if (this.#name === 'stderr') clearProgress();
    await new Promise<void>((resolve, reject) => {
      process[this.#name].write(text, (error) => (error ? reject(error) : resolve()));
    });
  }
}

export const stdout = new Writer('stdout');
export const stderr = new Writer('stderr');
