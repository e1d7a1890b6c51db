/**
 * The counts are split over many maps, because V8 limits a Map to 2^24 entries, and a large table
 * has more rows.
 */
const SHARDS = 251;
const PAGE_SIZE = 8192;

/**
 * Counts the IDs made for each tick. Inserting into a Map costs several times as much as making an
 * ID. Rows mostly arrive in time order, so a tick that is later than all others is appended to a
 * sorted list instead.
 */
export class TickCounts {
  /**
   * The sorted list: pairs of a tick and its count. It is stored in pages, so that growing it
   * copies nothing.
   */
  readonly #pages: Float64Array[] = [];
  #length = 0;
  #latest = -1;
  readonly #others: Map<number, number>[] = [];

  /** Returns the tick's count, and then adds one to it. */
  next(tick: number): number {
    if (tick > this.#latest) {
      const at = this.#length % PAGE_SIZE;
      if (at === 0) this.#pages.push(new Float64Array(PAGE_SIZE));
      const page = this.#pages[this.#pages.length - 1];
      page[at] = tick;
      page[at + 1] = 1;
      this.#length += 2;
      this.#latest = tick;
      return 0;
    }
    const at = tick === this.#latest ? this.#length - 2 : this.find(tick);
    if (at >= 0) return this.#pages[Math.floor(at / PAGE_SIZE)][(at % PAGE_SIZE) + 1]++;
    this.#others[tick % SHARDS] ??= new Map();
    const counts = this.#others[tick % SHARDS];
    const count = counts.get(tick) ?? 0;
    counts.set(tick, count + 1);
    return count;
  }

  /** Returns the tick's index in the sorted list, or -1. */
  private find(tick: number): number {
    for (let low = 0, high = this.#length / 2; low < high; ) {
      const middle = Math.floor((low + high) / 2);
      const found = this.#pages[Math.floor((2 * middle) / PAGE_SIZE)][(2 * middle) % PAGE_SIZE];
      if (found === tick) return 2 * middle;
      if (found < tick) low = middle + 1;
      else high = middle;
    }
    return -1;
  }
}
