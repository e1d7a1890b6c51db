// Decides whether a column of numbers is one of Snowflakes, and in which layout.
import { type Context, DAY_MS, isPlausible } from '../evidence.js';
import { allLayouts, type LayoutChoice, timeIn } from '../layouts.js';
import { isTooSmall } from '../readers/snowflake.js';
import { createDigitCheck, isFar } from './digits.js';
import { createMatcher, type Judge, judgeShape } from './judge.js';
import type { Shape } from './vote.js';

/** How one layout fits a column's numbers. */
interface Fit {
  layout: LayoutChoice;
  /** How many numbers have a plausible time. */
  count: number;
  /** Whether the other numbers are far from those, so that they may be bad values. */
  isClean: boolean;
  isRecent: boolean;
  /** Whether every time is in the layout's first month, as those of serial and phone numbers are. */
  isEarly: boolean;
}

const COMMON_LAYOUTS = ['discord', 'twitter'];
const MONTH_MS = 30 * DAY_MS;

/** Returns a number's time to within a tick, or infinity if the number is too wide for the layout. */
function roughTime(value: number, layout: LayoutChoice): number {
  const time = timeIn(layout, BigInt(value));
  return time > layout.lastTime ? Number.POSITIVE_INFINITY : time;
}

function isMostlySerial(
  sorted: readonly number[],
  layout: LayoutChoice,
  context: Context,
): boolean {
  const median = sorted[sorted.length >> 1];
  return isTooSmall(roughTime(median, layout), layout.epoch, context);
}

/** Returns the index of the first number that passes a test which all greater numbers pass too. */
function firstPassing(sorted: readonly number[], test: (value: number) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

function measureFit(sorted: readonly number[], layout: LayoutChoice, context: Context): Fit {
  const isDated = (value: number): boolean => isPlausible(roughTime(value, layout), context);
  const isPast = (value: number): boolean => roughTime(value, layout) <= context.now;
  const start = firstPassing(sorted, (value) => isDated(value) || !isPast(value));
  const end = firstPassing(sorted, (value) => !isDated(value) && !isPast(value));
  const fitting = sorted.slice(start, end);
  const latest = roughTime(sorted[end - 1] ?? 0, layout);
  const isRecent = Math.abs(context.now - latest) < DAY_MS;
  return {
    layout,
    count: fitting.length,
    isClean: [sorted[start - 1], sorted[end]].every(
      (next) => next === undefined || isFar(next, fitting),
    ),
    isRecent,
    isEarly: !isRecent && latest - layout.epoch < MONTH_MS,
  };
}

/**
 * Returns the layouts that fit, likeliest first. Discord's and Twitter's are compared by how many
 * numbers they fit. A rarer layout does not win by fitting a few more, if those may be bad values.
 */
function rankLayouts(sorted: readonly number[], context: Context): LayoutChoice[] {
  const fits = allLayouts()
    .filter((layout) => !isMostlySerial(sorted, layout, context))
    .map((layout) => measureFit(sorted, layout, context))
    .filter(({ count }) => 2 * count > sorted.length);
  const mostOf = (some: Fit[]): number => Math.max(0, ...some.map(({ count }) => count));
  const most = mostOf(fits);
  const eligible = fits.filter(
    ({ count, isClean, isEarly }) =>
      !isEarly && (isClean ? count >= 0.8 * most : count === most && count >= 0.9 * sorted.length),
  );
  const required = mostOf(eligible.filter(({ layout }) => COMMON_LAYOUTS.includes(layout.name)));
  const finalists = eligible.filter(({ count }) => count >= required);
  const best = finalists.find(({ isRecent }) => isRecent) ?? finalists[0];
  if (!best) return [];
  // One bad value that happens to be near the others must not hide the right layout.
  const allowance = sorted.length < 10 ? 0 : Math.max(1, sorted.length / 100);
  const others = fits.filter(
    (fit) => fit !== best && (eligible.includes(fit) || fit.count >= best.count - allowance),
  );
  return [best, ...others].map(({ layout }) => layout);
}

/** Returns the judge of a column of Snowflakes or of plain numbers. `ids` is its sample. */
export function judgeNumbers(shape: Shape, ids: readonly string[], context: Context): Judge {
  const match = createMatcher(shape, context);
  const sampled = ids
    .map(match)
    .flatMap((found) => (typeof found === 'string' ? [] : (found.digits as string)));
  const toSorted = (numbers: string[]): number[] => [
    ...Float64Array.from(new Set(numbers), Number).sort(),
  ];
  const checkDigits = createDigitCheck(toSorted(sampled));
  const intact = toSorted(sampled.filter((digits) => !checkDigits(digits)));
  const [layout, ...others] = context.layout
    ? [context.layout].filter((given) => !isMostlySerial(intact, given, context))
    : rankLayouts(intact, context);
  const plain = judgeShape(shape, context);
  if (!layout) return plain;
  // If the column starts with its layout, no earlier time is far from it.
  const startsAtEpoch = roughTime(intact[0], layout) - layout.epoch < MONTH_MS;
  return {
    heading: {
      ...plain.heading,
      format: 'snowflake',
      description: layout.description,
      ...(!context.layout && { isGuess: true }),
      layout: layout.name,
      ...(others.length > 0 && { otherLayouts: others.map(({ name }) => name) }),
    },
    check(id) {
      const found = match(id);
      if (typeof found === 'string') return { misfit: found };
      const digits = found.digits as string;
      const time = timeIn(layout, BigInt(digits));
      const damage = startsAtEpoch && Number(digits) < intact[0] ? undefined : checkDigits(digits);
      const misfit = damage ?? (time > layout.lastTime ? 'it is too large' : undefined);
      return misfit ? { misfit } : { time };
    },
  };
}
