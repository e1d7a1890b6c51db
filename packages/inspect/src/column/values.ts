// A column's sampled values, and what they have in common.

/** An ID, and how often it occurs. */
export interface Value {
  id: string;
  weight: number;
}

export function totalWeight(values: readonly Value[]): number {
  return values.reduce((sum, { weight }) => sum + weight, 0);
}

/** Whether `part` is at least half of `whole`. */
export function isMost(part: readonly Value[], whole: readonly Value[]): boolean {
  return part.length > 0 && 2 * totalWeight(part) >= totalWeight(whole);
}

/** Returns the values that have the commonest key. The greater key wins a tie, whatever the order. */
export function commonest<Each extends Value, Key extends string | number>(
  values: readonly Each[],
  keyOf: (value: Each) => Key,
): Each[] {
  const weights = new Map<Key, number>();
  for (const value of values)
    weights.set(keyOf(value), (weights.get(keyOf(value)) ?? 0) + value.weight);
  const [best] = [...weights].sort(([a, x], [b, y]) => y - x || (a < b ? 1 : -1));
  return values.filter((value) => keyOf(value) === best[0]);
}
