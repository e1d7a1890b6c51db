/** SGR codes. */
export const BOLD = 1;
export const DIM = 2;
export const YELLOW = 33;
export const PALETTE = [36, 35, 32, 33, 34, 31];

/** Whether a stream gets colour: only a terminal does, and never under `NO_COLOR`. */
export function hasColour(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
}

/** Text for standard output, in a style where that gets colour. */
export function paint(style: number, text: string): string {
  return hasColour(process.stdout) ? `\x1b[${style}m${text}\x1b[0m` : text;
}
