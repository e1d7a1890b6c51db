// Keeps a stream of items, so that they can be read more than once in bounded memory.
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { WrongCall } from '../failure.js';

const BLOCK_LENGTH = 2 ** 15;
/** A small input never touches the disk. */
const MAX_KEPT_BYTES = 2 ** 22;

/** Opens a private file and removes its name, so that it disappears however the process ends. */
function openScratchFile(): number {
  const folder = mkdtempSync(join(tmpdir(), 'ids-'));
  try {
    return openSync(join(folder, 'spool'), 'w+', 0o600);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A list of items that JSON can represent. All but the first 4 MiB are in a temporary file. */
export class Spool<Item> {
  /** Each finished block as JSON, or its length in bytes if it is in the file. */
  private readonly blocks: (Buffer | number)[] = [];
  private items: Item[] = [];
  private length = 0;
  private bytes = 0;
  private file: number | undefined;

  /** @param length - About how many characters the item has. */
  add(item: Item, length: number): void {
    this.items.push(item);
    this.length += length;
    if (this.length < BLOCK_LENGTH) return;
    const block = Buffer.from(JSON.stringify(this.items));
    [this.items, this.length] = [[], 0];
    this.bytes += block.length;
    this.blocks.push(this.bytes > MAX_KEPT_BYTES ? this.store(block) : block);
  }

  /** Yields the items in order, in blocks. */
  *read(): Generator<Item[]> {
    let position = 0;
    for (const stored of this.blocks) {
      const block = typeof stored === 'number' ? Buffer.allocUnsafe(stored) : stored;
      if (block !== stored) position += readSync(this.file as number, block, { position });
      yield JSON.parse(block.toString());
    }
    yield this.items;
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
  }

  private store(block: Buffer): number {
    try {
      this.file ??= openScratchFile();
      writeFileSync(this.file, block);
      return block.length;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new WrongCall(
        `this much input needs a temporary file, and ${tmpdir()} cannot take it (${code}): set TMPDIR`,
      );
    }
  }
}
