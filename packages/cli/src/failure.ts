import { IdError } from '@ids/core';

export const EXIT_INVALID_ID = 1;
export const EXIT_NO_MATCH = 1;
export const EXIT_WRONG_CALL = 2;

/**
 * A usage error: the command cannot run with these arguments or this input. The exit status is 2.
 */
export class WrongCall extends Error {}

/** The run has reached a memory limit. It ends the run, even if more files are left. */
export class OverLimit extends WrongCall {}

/** Throws `INVALID_ID`. Use it when a format's package can test an ID, but has no error for it. */
export function invalid(reason: string): never {
  throw new IdError('INVALID_ID', reason);
}

/** Sets the exit code, unless a higher one is already set. */
export function markFailed(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}
