// biome-ignore-all lint/complexity/useRegexLiterals: Hermes 0.12 cannot compile `\p` in a literal.
import { CROCKFORD } from '@ids/core/format';

/**
 * Normalizes one non-ASCII character. A dash or an invisible mark becomes `''`, and a digit of any
 * script becomes `0` to `9`. Anything else becomes `?`, which is never valid. If it were kept, `ß`
 * would be accepted as `SS` in upper case.
 */
function readByUnicode(character: string): string {
  let place = 0;
  try {
    if (RegExp('\\p{Dash}|\\p{DI}', 'u').test(character)) return '';
    // Unicode stores each script's digits in order from 0 to 9, and one script's may directly
    // follow another's. So a digit's value is the number of digits just before it, modulo 10.
    const code = character.codePointAt(0) as number;
    while (RegExp('\\p{Nd}', 'u').test(String.fromCodePoint(code - place))) place++;
  } catch {
    // This engine has no Unicode property classes, so the code is rejected.
  }
  return place ? CROCKFORD[--place % 10] : '?';
}

/**
 * Converts what a person typed to the stored form: upper case, with no separators, and with O, I
 * and L read as digits.
 */
export function toStoredForm(typed: string): string {
  let text = typed
    // Full-width forms become ASCII.
    .normalize('NFKC')
    // Removes spaces and the most common dashes and invisible marks, without Unicode property
    // classes. U+30FC is not a dash in Unicode, but Japanese keyboards type it for one.
    .replace(/[\s\xad\u200b-\u2015\u2060\u2212\u30fc-]/g, '');
  // Usually only ASCII is left, and `replace` with a callback is slow even if nothing matches.
  if (/\W/.test(text)) text = text.replace(/\W/gu, readByUnicode);
  return text.toUpperCase().replace(/O/g, '0').replace(/I|L/g, '1');
}
