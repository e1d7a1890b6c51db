// Tells names and references, such as `account-settings` or `INV-2024-0001234`, from random text.

/** Letters in one case or in camel case, and then any digits. */
const WORD = /^(?:[a-z]*(?:[A-Z][a-z]+)*(?:ID|Id)?|[A-Z]+)\d*$/;
/** Six consonants in a row, or a capitalised part with no vowel. Few words have either. */
const UNPRONOUNCEABLE =
  /[b-df-hj-np-tv-xz]{6}|[B-DF-HJ-NP-TV-XZ]{6}|[B-DF-HJ-NP-TV-XZ][b-df-hj-np-tv-xz]+(?![a-z])/;

/** Nearly every random ID has a letter after a digit, which no word has. */
const LETTER_AFTER_DIGIT = /\d[a-z]/i;

/** Whether the text is only words and numbers. Such text fits some formats by chance. */
export function isWords(text: string): boolean {
  if (LETTER_AFTER_DIGIT.test(text)) return false;
  return text.split(/[-_. ]/).every((part) => WORD.test(part) && !UNPRONOUNCEABLE.test(part));
}

/** A format that ignores case is written in one. Mixed case suggests another alphabet. */
export function isOneCase(text: string): boolean {
  return !/[a-z]/.test(text) || !/[A-Z]/.test(text);
}

/** Whether the text is hex of 32 bits or more. A reference such as `AB123456` cannot be told from that. */
export function isHex(text: string): boolean {
  return /^(?=.*[a-f])[\da-f]{8,}$/i.test(text);
}

/** The start of a word, if it has several consonants that English words do not start with. */
const ODD_START =
  /^(?!s?(?:[bcfgp][lr]|[dt][rw]|[cpstw]h|[cklmnpqtw])[aeiouy]|[cpst]hr|sch|kn|wr|ps)[^aeiouy]{2}/;
/** Letters that words rarely have in a row, or at their end. */
const ODD_LETTERS =
  /[^aeiouy]{5}|[aeiou]{4}|q[^u]|[jv][^aeiouy]|x[^aeiouycpth]|[^aeiouy]{3}[^aeiouysht]$|[jq]$/;
/** Shorter runs of letters may be abbreviations, such as `pdf`, so any letters are allowed. */
const MIN_SPELLED_LENGTH = 5;

function isOdd(word: string): boolean {
  return ODD_START.test(word) || ODD_LETTERS.test(word);
}

/**
 * Whether the text is words or a reference beyond reasonable doubt. A few in a hundred short random
 * IDs pass `isWords`, and most of those fail this test. So do some real names, such as `postgresql`.
 */
export function isPlainlyWords(text: string): boolean {
  // Most of a URL's pieces are one short word.
  if (/^[a-z]{1,7}$/.test(text) && (text.length < MIN_SPELLED_LENGTH || !isOdd(text))) return true;
  if (!isWords(text) || text.split(/[-_]/).some(isHex)) return false;
  const words = (text.replace(/I[Dd]$/, '').match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? []).map((word) =>
    word.toLowerCase(),
  );
  const spelled = words.filter(({ length }) => length >= MIN_SPELLED_LENGTH);
  if (spelled.some(isOdd)) return false;
  // Random text in both cases falls into many short parts.
  return isOneCase(text) || /\d{4}/.test(text) || words.join('').length >= 3 * words.length;
}
