/**
 * Only this many successive wheels are cached, so that long IDs cannot make an instance grow
 * without limit.
 */
const KEPT_DEPTH = 8;

/** The Sqids shuffle, in place. It depends on nothing but the symbols. */
export function shuffle(codes: number[]): number[] {
  for (let low = 0, high = codes.length - 1; high > 0; low++, high--) {
    const moved = codes[low];
    const other = (low * high + moved + codes[high]) % codes.length;
    codes[low] = codes[other];
    codes[other] = moved;
  }
  return codes;
}

/**
 * The order of the alphabet for one number of an ID: the separator first, and then the digits. Each
 * next number uses a shuffle of the previous order, so the first few orders are computed once and
 * cached.
 */
export class Wheel {
  readonly codes: number[];
  /** Maps each ASCII code to its index in `codes`, or to -1. */
  readonly places = new Int8Array(128).fill(-1);
  private readonly depth: number;
  private following: Wheel | undefined;

  constructor(codes: number[], depth = 0) {
    this.codes = codes;
    this.depth = depth;
    this.index();
  }

  /**
   * Returns the order for the next number. After the cached ones, each ID gets one temporary wheel,
   * which is shuffled in place.
   */
  next(): Wheel {
    if (this.following) return this.following;
    if (this.depth > KEPT_DEPTH) {
      shuffle(this.codes);
      this.index();
      return this;
    }
    const next = new Wheel(shuffle(this.codes.slice()), this.depth + 1);
    if (this.depth < KEPT_DEPTH) this.following = next;
    return next;
  }

  private index(): void {
    for (let i = 0; i < this.codes.length; i++) this.places[this.codes[i]] = i;
  }
}
