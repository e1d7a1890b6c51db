// biome-ignore-all lint/complexity/useRegexLiterals: Hermes 0.12 cannot compile `\p` in a literal.
import { CROCKFORD } from '@ids/core/format';

/**
 * `''` for a dash or an invisible mark, and `0` to `9` for a digit of any script. Anything else becomes
 * `?`, which no code holds: left as it is, `ß` would pass as `SS` in upper case.
 */
function readByUnicode(character: string): string {
  let place = 0;
  try {
    if (RegExp('\\p{Dash}|\\p{DI}', 'u').test(character)) return '';
    // Unicode keeps each script's digits in a run from 0 to 9, and one run may follow another. So
    // the number of digits that come before a digit gives its value.
    const code = character.codePointAt(0) as number;
    while (RegExp('\\p{Nd}', 'u').test(String.fromCodePoint(code - place))) place++;
  } catch {
    // An engine with no Unicode classes cannot read the character, so the code is refused.
  }
  return place ? CROCKFORD[--place % 10] : '?';
}

/** What a person typed, in upper case, with no separators, and with O, I and L read as digits. */
export function toStoredSpelling(typed: string): string {
  let text = typed
    // Full-width forms become ASCII.
    .normalize('NFKC')
    // Spaces and the commonest dashes and marks, which every engine can find. U+30FC is no dash to
    // Unicode, but a Japanese keyboard types it for one.
    .replace(/[\s\xad\u200b-\u2015\u2060\u2212\u30fc-]/g, '');
  // Usually only ASCII is left, and a `replace` with a callback is slow even where nothing matches.
  if (/\W/.test(text)) text = text.replace(/\W/gu, readByUnicode);
  return text.toUpperCase().replace(/O/g, '0').replace(/I|L/g, '1');
}
