// The rest of the `ulid` package's exports, so that its users change only an import.
import { CROCKFORD, checkInteger, checkString, IdError, throwInvalid } from '@ids/core/format';

/** A ULID as text: 26 symbols of Crockford's base 32. */
export type ULID = string;
/** A UUID as text: 32 hex digits and four hyphens. */
export type UUID = string;

/** The error type of `ulid` 2. Here an error has a `code`, and no `source`. */
export type LibError = IdError;

/** Maps the `ulid` package's error names to the `IdError` codes that are thrown instead. */
export const ULIDErrorCode = {
  Base32IncorrectEncoding: 'INVALID_ID',
  DecodeTimeInvalidCharacter: 'INVALID_ID',
  DecodeTimeValueMalformed: 'INVALID_ID',
  EncodeTimeNegative: 'INVALID_TIME',
  EncodeTimeSizeExceeded: 'INVALID_TIME',
  EncodeTimeValueMalformed: 'INVALID_TIME',
  PRNGDetectFailure: 'NO_SECURE_RANDOM',
  ULIDInvalid: 'INVALID_ID',
  Unexpected: 'INVALID_OPTION',
  UUIDInvalid: 'INVALID_ID',
} as const;
export type ULIDErrorCode = (typeof ULIDErrorCode)[keyof typeof ULIDErrorCode];

/**
 * Adds one to a number in upper-case Crockford base 32, keeping its length.
 *
 * @throws {IdError} `INVALID_ID` for other text; `OVERFLOW` if it is all `Z`.
 */
export function incrementBase32(text: string): string {
  if (typeof text !== 'string' || !/^[0-9A-HJKMNP-TV-Z]+$/.test(text)) {
    throwInvalid('INVALID_ID', 'text', 'upper-case Crockford symbols', text);
  }
  let at = text.length - 1;
  while (text[at] === 'Z') at--;
  if (at < 0) throw new IdError('OVERFLOW', `no greater text has ${text.length} symbols`);
  return (text.slice(0, at) + CROCKFORD[CROCKFORD.indexOf(text[at]) + 1]).padEnd(text.length, '0');
}

/**
 * Returns `text` with the character at `index` replaced by `symbol`. If `index` is past the end,
 * `text` is unchanged.
 */
export function replaceCharAt(text: string, index: number, symbol: string): string {
  checkInteger(index, 'index', 0, Number.MAX_SAFE_INTEGER);
  if (index >= checkString(text, 'text').length) return text;
  return text.slice(0, index) + symbol + text.slice(index + 1);
}
