import { isUtf8 } from 'node:buffer';
import { hideDefiniteKeys, hideKeys, registerNames } from './keys.js';

/** Controls, and the invisible marks that can reorder or hide text on a terminal. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
/** What may be a character of UTF-8; or else one byte, other than printable ASCII, a tab or a line end. */
const NOT_PLAIN =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|\r(?!\n)|[^ -~\t\r\n]/g;
const SHOWN_LENGTH = 100;
/** Hiding a key shortens the text, which draws later keys in before the cut. This is enough for them all. */
const LOOK_PAST_CUT = 4000;

/** Text that is safe to echo: each unprintable character becomes a `\u` escape. */
export function escapeControls(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(UNPRINTABLE, (found) => found.split('').map(escapeUnit).join(''));
}

/** The start of some input, for a message. Keys are hidden first, since half a key is harder to recognise. */
export function excerpt(text: string, length = 2 * SHOWN_LENGTH): string {
  return hideKeys(text.slice(0, length + LOOK_PAST_CUT)).slice(0, length);
}

/** The start of a line that could not be read, for the `input` field of JSON. Only definite keys are masked. */
export function startOfInput(text: string): string {
  const length = 2 * SHOWN_LENGTH;
  return hideDefiniteKeys(text.slice(0, length + LOOK_PAST_CUT)).slice(0, length);
}

/** Formats column or field names for a message. */
export function shownNames(names: string[]): string {
  registerNames([names.join(' ').slice(0, LOOK_PAST_CUT)]);
  return shown(names.join(', '));
}

/** Input to show in a message: escaped, with each API key as its hint, and cut short if long. */
export function shown(text: string): string {
  const start = excerpt(text, SHOWN_LENGTH + 1);
  return escapeControls(start.length > SHOWN_LENGTH ? `${start.slice(0, SHOWN_LENGTH)}...` : start);
}

/** Bytes of the input, in Latin-1, as text that a terminal shows and does not obey. Tabs and line ends stay. */
export function escapeBytes(bytes: string): string {
  return bytes.replace(NOT_PLAIN, (found) => {
    const buffer = Buffer.from(found, 'latin1');
    return isUtf8(buffer)
      ? escapeControls(buffer.toString())
      : buffer.toString('hex').replace(/../g, '\\x$&');
  });
}

/** One line of JSON. `JSON.stringify` alone lets some controls through. */
export function toJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}
