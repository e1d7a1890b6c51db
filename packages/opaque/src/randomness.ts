// Decides whether a secret looks randomly generated. Only the usual encodings of random bytes pass,
// so a vault's reference, `${NAME}` and stray white space fail without being listed.

const HEX = /^(?:[\da-f]+|[\dA-F]+)$/;
const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/i;
const BASE64 = /^(?:[\dA-Za-z+/]+|[\w-]+)={0,2}$/;
/** Base 32 and base 36. */
const ONE_CASE = /^(?:[\da-z]+|[\dA-Z]+)$/;

/** Only this many symbols are judged. More would raise the chance of a false rejection. */
const JUDGED_LENGTH = 128;
/** In random hex of the judged length, a run of this many steps repeats less than once in 10^8. */
const RUN_LENGTH = 10;

/** Returns whether some run of steps between symbols occurs twice, as in `aaaa…` or `abcd…`. */
function hasPattern(codes: number[]): boolean {
  const steps = codes.slice(1).map((code, i) => code - codes[i]);
  const runs = steps.slice(RUN_LENGTH - 1).map((_, i) => `${steps.slice(i, i + RUN_LENGTH)}`);
  return new Set(runs).size < runs.length;
}

// A rough model of what people type. It has a chance for each symbol, given the one before.

/** Lower case, upper case, digits and punctuation. */
const CLASSES = [/[a-z]/, /[A-Z]/, /\d/, /./];
/** The chance of each class after a symbol of the row's class. */
const CLASS_CHANCES = [
  [0.8, 0.12, 0.03, 0.05],
  [0.7, 0.2, 0.05, 0.05],
  [0.15, 0.1, 0.65, 0.1],
  [0.55, 0.3, 0.13, 0.02],
];
/** For each of `a` to `z`, the letters that most often follow it in English words. */
const FOLLOWERS = `tnrlscmd elaouiyr ohetaklr esioarul rsndcatp ioearflu eirushna eaoirtym ntdosclm
  esuoaqic esiaufnl eiloadsu eaipobms dtgesoca nrulwmtp earoltup uliaeost eaoistyd teishoup ehisaort
  nrstlemi eaiotgur haieosrn tpeacimo postnmew eoizlsay`.split(/\s+/);
/** The share of each of those followers. The rest is spread evenly over all letters. */
const FOLLOWER_SHARES = [0.18, 0.13, 0.1, 0.08, 0.06, 0.05, 0.04, 0.04];
const EVEN_SHARE = 0.32;

/** Returns the chance of a symbol within its class. Both arguments are in lower case. */
function chanceInClass(before: string, symbol: string): number {
  if (/\d/.test(symbol))
    return !/\d/.test(before) ? 0.1 : +symbol === (+before + 1) % 10 ? 0.37 : 0.07;
  if (!/[a-z]/.test(symbol)) return 1 / 2;
  const followers = FOLLOWERS[before.charCodeAt(0) - 97];
  return followers ? EVEN_SHARE / 26 + (FOLLOWER_SHARES[followers.indexOf(symbol)] ?? 0) : 1 / 26;
}

/**
 * A text fails if the model finds it this many times as likely as random symbols would be. By Markov's
 * inequality, random text does that at most once in so many tries.
 */
const MAX_ODDS = 2 ** 21;

/** Returns whether a text is far more likely to be words than random symbols of this base. */
function isWords(text: string, base: number): boolean {
  const classes = Array.from(text, (symbol) => CLASSES.findIndex((each) => each.test(symbol)));
  const lower = ` ${text.toLowerCase()}`;
  let odds = 1;
  for (let i = 0; i < text.length; i++)
    odds *=
      CLASS_CHANCES[classes[i - 1] ?? 3][classes[i]] * chanceInClass(lower[i], lower[i + 1]) * base;
  return odds > MAX_ODDS;
}

/** Returns whether a secret could be the output of a random generator, as text or as bytes. */
export function looksRandom(secret: string | Uint8Array): boolean {
  if (typeof secret !== 'string') {
    const codes = [...secret.subarray(0, JUDGED_LENGTH)];
    // `Buffer.from(text)` is judged as that text.
    const isText = codes.every((code) => (code > 31 && code < 127) || code === 10 || code === 13);
    return isText ? looksRandom(String.fromCharCode(...codes)) : !hasPattern(codes);
  }
  if (!BASE64.test(secret)) return false;
  const text = secret.slice(0, JUDGED_LENGTH).replace(/=+$/, '');
  if (UUID.test(text)) return looksRandom(text.replaceAll('-', ''));
  if (hasPattern(Array.from(text, (symbol) => symbol.charCodeAt(0)))) return false;
  if (HEX.test(text)) return true;
  if (ONE_CASE.test(text)) return !isWords(text.toLowerCase(), 36);
  // Base 64 of 32 symbols lacks a case once in 10^7 times, and of 43 symbols once in 10^9.
  return /[a-z]/.test(text) && /[A-Z]/.test(text) && !isWords(text, 64);
}
