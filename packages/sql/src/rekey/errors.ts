import { IdError } from '@ids/core/format';

/** An object that a plan does not carry over unasked. */
export interface Finding {
  label: string;
  /** A whole sentence about the object. */
  reason: string;
  /** Whether the user may leave the object as it is. If not, it must be edited. */
  canKeep?: boolean;
  /** The argument of `also`, for a column that can change with the key. */
  also?: string;
}

/** Throws one error that lists every problem, if there are any. */
export function throwIfAny(problems: string[]): void {
  if (problems.length > 0) throwNoPlan([...new Set(problems)].join('\n'));
}

export function throwNoPlan(reason: string): never {
  throw new IdError('INVALID_OPTION', `no plan was made:\n${reason}`);
}

export const BY_HAND_ADVICE = 'To edit it inside the plan, add --by-hand';

/** Quotes an argument for a shell, on one line. */
export function shellWord(text: string): string {
  if (/^[\w.]+$/.test(text)) return text;
  if (!/\p{Cc}/u.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(/\p{Cc}/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `$'${escaped}'`;
}

/** The advice for an object that the planner cannot carry over. */
export function suggestByHand(label: string): string {
  return `${BY_HAND_ADVICE} ${shellWord(label)}`;
}
