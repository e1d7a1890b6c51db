import { isUtf8 } from 'node:buffer';
import { hideDefiniteKeys, hideKeys, registerNames } from './keys.js';

/** Control characters, and invisible characters that can reorder or hide text on a terminal. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
/**
 * Matches a possible multi-byte UTF-8 character, or one byte that is not printable ASCII, a tab or
 * a line break.
 */
const NOT_PLAIN =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|\r(?!\n)|[^ -~\t\r\n]/g;
const SHOWN_LENGTH = 100;
/** A list of names has room for one name as long as a query, or for about 40 short ones. */
const MAX_NAMES_LENGTH = 10_000;
const NAME_COST = 240;
/**
 * How far past the cut to mask keys. Masking shortens the text, which moves later keys in front of
 * the cut.
 */
const LOOK_PAST_CUT = 4000;

/** Makes text safe to print, by replacing each unprintable character with a `\u` escape. */
export function escapeControls(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(UNPRINTABLE, (found) => found.split('').map(escapeUnit).join(''));
}

/**
 * Returns the start of some input, for a message. Keys are masked before the cut, because half a
 * key is harder to recognise.
 */
export function excerpt(text: string, length = 2 * SHOWN_LENGTH): string {
  return hideKeys(text.slice(0, length + LOOK_PAST_CUT)).slice(0, length);
}

/** The start of a line that could not be read, for the `input` field of JSON. Only definite keys are masked. */
export function startOfInput(text: string): string {
  const length = 2 * SHOWN_LENGTH;
  return hideDefiniteKeys(text.slice(0, length + LOOK_PAST_CUT)).slice(0, length);
}

/**
 * Lists column or field names for a message. Each is whole and quoted for a shell, so that it can be
 * pasted after `--column`. Names that do not fit are only counted.
 */
export function shownNames(names: string[], register = registerNames): string {
  let room = MAX_NAMES_LENGTH;
  const listed = names.filter(({ length }) => {
    const fits = length < room;
    if (fits) room -= length + NAME_COST;
    return fits;
  });
  register(listed);
  const quoted = listed.map((name) => {
    const text = escapeControls(name.replaceAll('\\u', '\\u005cu'));
    return /^[\p{L}\p{N}_.-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
  });
  const others = names.length - listed.length;
  return quoted.join(', ') + (others > 0 ? ` and ${others} more` : '');
}

/** Reverses the escapes that `shownNames` writes. */
export function unescapeName(text: string): string {
  return text.replace(/\\u([\da-f]{4})/g, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

/**
 * Formats input for a message: masks API keys, truncates long text, and escapes control characters.
 */
export function shown(text: string): string {
  const start = excerpt(text, SHOWN_LENGTH + 1);
  return escapeControls(start.length > SHOWN_LENGTH ? `${start.slice(0, SHOWN_LENGTH)}...` : start);
}

/**
 * Escapes input bytes, given as a Latin-1 string, so that a terminal does not interpret them. Tabs
 * and line breaks are kept.
 */
export function escapeBytes(bytes: string): string {
  return bytes.replace(NOT_PLAIN, (found) => {
    const buffer = Buffer.from(found, 'latin1');
    return isUtf8(buffer)
      ? escapeControls(buffer.toString())
      : buffer.toString('hex').replace(/../g, '\\x$&');
  });
}

/**
 * Returns one line of JSON. It also escapes the control characters that `JSON.stringify` leaves.
 */
export function toJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}
