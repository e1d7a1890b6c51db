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
