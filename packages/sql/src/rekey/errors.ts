import { IdError } from '@ids/core/format';

/** Throws if there is any reason. Each names an object, and gives the cure. */
export function throwIfAny(reasons: string[]): void {
  if (reasons.length > 0) throwNoPlan([...new Set(reasons)].join('\n'));
}

export function throwNoPlan(reason: string): never {
  throw new IdError('INVALID_OPTION', `no plan was made:\n${reason}`);
}

export const DROP_FIRST = 'Drop it first, and create it again for the new key afterwards.';
