// Finds the Snowflakes of a column that have lost or gained digits. This needs no layout: in each
// one, a greater number is a later time.

/** Losing a digit at least halves a number. A gap of less than this ratio never shows damage. */
const MIN_RATIO = 1.5;
/** A number this many times smaller or greater than its neighbours is more than one digit off. */
const TWO_DIGITS = 30;
/** How far outside the others' range the undamaged number may have been, as a ratio. */
const TOLERANCE = 1.1;
/** How many numbers next to a gap show how dense the column is there. */
const NEIGHBOURS = 16;
/** The greatest chance that an intact column has a gap that counts as far. */
const MAX_RISK = 1e-3;

/**
 * Whether `value` is far below or above all of `sorted`, judging by how close those are to each other.
 * A growing service has few early IDs, so the gaps may widen towards the end. Each gap is measured as
 * the logarithm of a ratio. The nth gap from the end then averages 1/n of the first, so multiplying it
 * by n makes the gaps comparable.
 */
export function isFar(value: number, sorted: readonly number[]): boolean {
  const near =
    value < sorted[0] ? sorted.slice(0, NEIGHBOURS) : sorted.slice(-NEIGHBOURS).reverse();
  const [gap, ...others] = near.map(
    (each, i) => (i + 1) * Math.abs(Math.log(each / (near[i - 1] ?? value))),
  );
  return (1 + gap / others.reduce((sum, each) => sum + each, 0)) ** -others.length < MAX_RISK;
}

function ratioTo(value: number, sorted: readonly number[]): number {
  return Math.max(sorted[0] / value, value / sorted[sorted.length - 1]);
}

/** Returns the longest run of numbers that has no wide gap, and the runs on each side that are not far from it. */
function findBody(sorted: readonly number[]): number[] {
  const runs: number[][] = [];
  for (const [i, value] of sorted.entries()) {
    if (i === 0 || value > MIN_RATIO * sorted[i - 1]) runs.push([]);
    runs[runs.length - 1].push(value);
  }
  const main = runs.reduce((best, run, i) => (run.length >= runs[best].length ? i : best), 0);
  let body = runs[main];
  const joins = (nearest: number, outside: number[][]): boolean => {
    // Damage is rare, so a large share of the column is a second period, such as an old import.
    const isLarge = outside.reduce((sum, run) => sum + run.length, 0) > body.length / 2;
    return !isFar(nearest, body) || (isLarge && ratioTo(nearest, body) < TWO_DIGITS);
  };
  for (let i = main - 1; i >= 0 && joins(runs[i][runs[i].length - 1], runs.slice(0, i + 1)); i--)
    body = runs[i].concat(body);
  for (let i = main + 1; i < runs.length && joins(runs[i][0], runs.slice(i)); i++)
    body = body.concat(runs[i]);
  return body;
}

/** Whether adding one digit, or else removing one, can move the number into the range. */
function canRepair(digits: string, low: number, high: number): boolean {
  const isShort = Number(digits) < low;
  for (let at = 0; at <= digits.length; at++) {
    for (const added of isShort ? '0123456789' : ['']) {
      const value = Number(digits.slice(0, at) + added + digits.slice(isShort ? at : at + 1));
      if (value * TOLERANCE >= low && value <= high * TOLERANCE) return true;
    }
  }
  return false;
}

/**
 * Returns a function that says how a number is damaged, or returns `undefined` if it is not.
 *
 * @param sorted - The distinct numbers of the column's sample, in ascending order.
 */
export function createDigitCheck(
  sorted: readonly number[],
): (digits: string) => string | undefined {
  const body = findBody(sorted);
  let [low, high] = [body[0], body[body.length - 1]];
  // A damaged number most likely came from where nearly all the others are.
  const tail = Math.floor(body.length / 100);
  let [usualLow, usualHigh] = [body[tail], body[body.length - 1 - tail]];
  return (digits) => {
    const value = Number(digits);
    if (value >= low && value <= high) return undefined;
    const ratio = Math.max(low / value, value / high);
    if (ratio > MIN_RATIO && isFar(value, body)) {
      const change = value < low ? 'lost' : 'gained';
      if (ratio >= TWO_DIGITS)
        return `it has ${digits.length} digit${digits.length === 1 ? '' : 's'}, and its time is far from all the others'`;
      if (canRepair(digits, usualLow, usualHigh))
        return `its time is far from all the others', as if it had ${change} a digit`;
    }
    // If the sample was only the start of a sorted stream, the range grows with the stream.
    if (value < sorted[0] && value < low) [low, usualLow] = [value, value];
    if (value > sorted[sorted.length - 1] && value > high) [high, usualHigh] = [value, value];
    return undefined;
  };
}
