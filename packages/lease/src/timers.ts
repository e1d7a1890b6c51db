interface Timers {
  setTimeout(callback: () => void, ms: number): { unref?(): void };
  clearTimeout(timer: unknown): void;
}

/** The longest delay that `setTimeout` accepts. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

const timers = globalThis as unknown as Timers;

/** Runs `callback` after `ms`, and returns a function that cancels it. */
export function startTimer(
  callback: () => void,
  ms: number,
  keepsProcessAlive: boolean,
): () => void {
  const timer = timers.setTimeout(callback, ms);
  if (!keepsProcessAlive) timer.unref?.();
  return () => timers.clearTimeout(timer);
}

/** Returns the result of `call`, or rejects if there is none within `ms`. */
export async function answerWithin<Result>(
  call: () => Promise<Result>,
  ms: number,
  keepsProcessAlive: boolean,
): Promise<Result> {
  let cancel = (): void => {};
  const silence = new Promise<never>((_, reject) => {
    cancel = startTimer(() => reject(new Error(`no answer in ${ms} ms`)), ms, keepsProcessAlive);
  });
  try {
    return await Promise.race([call(), silence]);
  } finally {
    cancel();
  }
}

export function sleep(ms: number, keepsProcessAlive: boolean): Promise<void> {
  return new Promise((resolve) => startTimer(resolve, ms, keepsProcessAlive));
}
