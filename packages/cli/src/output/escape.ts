/** Controls, and the invisible marks that can reorder or hide text on a terminal. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;
const SHOWN_LENGTH = 100;

/** Text that is safe to echo: each unprintable character becomes a `\u` escape. */
export function escapeControls(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  const escapeUnit = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(UNPRINTABLE, (found) => found.split('').map(escapeUnit).join(''));
}

/** Input to show in a message: escaped, and cut short if long. */
export function shown(text: string): string {
  return escapeControls(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}...` : text);
}

/** One line of JSON. `JSON.stringify` alone lets some controls through. */
export function toJson(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}
