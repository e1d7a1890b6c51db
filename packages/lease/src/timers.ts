interface Timers {
  setTimeout(callback: () => void, ms: number): { unref?(): void };
  clearTimeout(timer: unknown): void;
}

/** The longest delay that a timer takes. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

const timers = globalThis as unknown as Timers;

/** Runs `callback` after `ms`, and gives a function that cancels it. */
export function startTimer(
  callback: () => void,
  ms: number,
  keepsProcessAlive: boolean,
): () => void {
  const timer = timers.setTimeout(callback, ms);
  if (!keepsProcessAlive) timer.unref?.();
  return () => timers.clearTimeout(timer);
}
