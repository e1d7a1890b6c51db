// Formats and parses numbers and times for the page.
export const YEAR_MS = 365.25 * 86_400_000;
const HOUR_MS = 3_600_000;

const UNITS: [string, number][] = [
  ['year', YEAR_MS],
  ['month', YEAR_MS / 12],
  ['day', 86_400_000],
  ['hour', HOUR_MS],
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

/** Formats a length of time. A few hours, days, months or years get a second unit, as in `1 day 23 hours`. */
export function duration(ms: number): string {
  const at = UNITS.findIndex(([, length]) => ms >= length);
  if (at < 0) return 'under a second';
  const [name, length] = UNITS[at];
  const first = counted(Math.floor(ms / length), name);
  if (length < HOUR_MS || ms >= 10 * length) return first;
  const [smallerName, smallerLength] = UNITS[at + 1];
  const rest = Math.floor((ms % length) / smallerLength);
  return rest > 0 ? `${first} ${counted(rest, smallerName)}` : first;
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

function ungroup(text: string): string {
  return text
    .trim()
    .replace(/(\d)_(?=\d)/g, '$1')
    .replace(/^[1-9]\d{0,2}(?:[, ]\d{3})+(?!\d)/, (grouped) => grouped.replace(/\D/g, ''));
}

/** Parses `1000`, `1,000` or `1e3`. Returns NaN for anything else, such as `0,001` or an empty field. */
export function readAmount(text: string): number {
  const plain = ungroup(text);
  return /^\d*\.?\d+(?:e[+-]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
}

/** Like `readAmount`, but a whole number may be negative, and is never rounded. */
export function readInteger(text: string): number | bigint {
  const plain = ungroup(text);
  if (!/^-?\d+$/.test(plain)) return readAmount(text);
  return Number.isSafeInteger(Number(plain)) ? Number(plain) : BigInt(plain);
}

/** Formats text as a JavaScript string literal. */
export function quoted(text: string): string {
  return /^[^'\\\p{C}]*$/u.test(text) ? `'${text}'` : JSON.stringify(text);
}
