const INTERVAL_MS = 200;

let drawnAt = Date.now();
let isShown = false;

/** Shows a progress count on standard error, if that is a terminal and standard output is not. */
export function showProgress(done: number, total?: number): void {
  if (Date.now() - drawnAt < INTERVAL_MS) return;
  drawnAt = Date.now();
  if (!process.stderr.isTTY || process.stdout.isTTY) return;
  const share = total
    ? ` of ${total.toLocaleString('en')} (${Math.floor((100 * done) / total)}%)`
    : '';
  process.stderr.write(`\r${done.toLocaleString('en')}${share} IDs`);
  isShown = true;
}

export function clearProgress(): void {
  if (isShown) process.stderr.write('\r\x1b[K');
  isShown = false;
}
