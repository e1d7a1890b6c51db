// Numbers and times, for people.
export const YEAR_MS = 365.25 * 86_400_000;

const UNITS: [string, number][] = [
  ['year', YEAR_MS],
  ['month', YEAR_MS / 12],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
];

export function figure(value: number): string {
  if (!Number.isFinite(value)) return 'over 1e308';
  if (value >= 1e15) return value.toExponential(1).replace('+', '');
  const options = value < 1e6 ? {} : ({ notation: 'compact', compactDisplay: 'long' } as const);
  return Math.round(value).toLocaleString('en', options);
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${Math.round(count) === 1 ? '' : 's'}`;
}

export function duration(ms: number): string {
  const [name, length] = UNITS.find(([, each]) => ms >= each) ?? [];
  return name && length ? counted(Math.floor(ms / length), name) : 'under a second';
}

export function age(time: number, now: number): string {
  return time > now ? `in ${duration(time - now)}` : `${duration(now - time)} ago`;
}

export function utc(time: number): string {
  return new Date(time).toISOString().replace('T', ' ').replace('Z', '');
}

export function local(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'long' });
}

/** A number as typed: `1000`, `1,000` or `1e3`. NaN for anything else, an empty field included. */
export function readAmount(text: string): number {
  const plain = text.trim().replace(/[,_ ](?=\d{3}(?!\d))/g, '');
  return /^\d*\.?\d+(?:e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
}

/** Text as a JavaScript literal. */
export function quoted(text: string): string {
  return /^[^'\\\p{C}]*$/u.test(text) ? `'${text}'` : JSON.stringify(text);
}
