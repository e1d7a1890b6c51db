/** Wheels deeper than this are not kept, so that long IDs cannot grow an instance without bound. */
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
 * The alphabet as it stands for one number of an ID: a separator, then the digits. Each number
 * uses the shuffle of the wheel before, so the first few wheels are computed once and kept.
 */
export class Wheel {
  readonly codes: number[];
  /** Each ASCII code's place in `codes`, or -1. */
  readonly places = new Int8Array(128).fill(-1);
  private readonly depth: number;
  private following: Wheel | undefined;

  constructor(codes: number[], depth = 0) {
    this.codes = codes;
    this.depth = depth;
    this.index();
  }

  /** The following wheel. Past the kept ones, each walk gets one wheel, which turns in place. */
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
