import { IdError } from '@ids/core/format';

/** Throws one error that lists every problem, if there are any. */
export function throwIfAny(problems: string[]): void {
  if (problems.length > 0) throwNoPlan([...new Set(problems)].join('\n'));
}

export function throwNoPlan(reason: string): never {
  throw new IdError('INVALID_OPTION', `no plan was made:\n${reason}`);
}

export const BY_HAND_ADVICE = 'To edit it inside the plan, add --by-hand';

/** The advice for an object that the planner cannot carry over. The label is quoted for a shell. */
export function suggestByHand(label: string): string {
  return `${BY_HAND_ADVICE} '${label.replaceAll("'", "'\\''")}'`;
}
