/** ANSI escape codes for text styles (SGR). */
export const BOLD = 1;
export const DIM = 2;
export const YELLOW = 33;
export const PALETTE = [36, 35, 32, 33, 34, 31];

/** Whether to use colour on a stream: only on a terminal, and never if `NO_COLOR` is set. */
function hasColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** Applies a style to text, if standard output uses colour. */
export function paint(style: number, text: string): string {
  return hasColour(process.stdout) ? `\x1b[${style}m${text}\x1b[0m` : text;
}
