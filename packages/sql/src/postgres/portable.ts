// Makes a statement independent of how its file is saved and sent. A client's encoding changes every
// character outside ASCII, and CRLF line endings change each constant that contains a line break.
import { toUtf8 } from '@ids/core/format';
import { dollarQuoted } from './quote.js';

/** Every character except printable ASCII, a tab and a line feed, and a `<` that would start an escape. */
const FRAGILE = /[^ -~\t\n]|<(?=U\+)/gu;

function escapeOf(char: string): string {
  const code = (char.codePointAt(0) as number).toString(16).toUpperCase();
  return `<U+${code.padStart(4, '0')}>`;
}

/** Writes each character that a client could change as its code point, such as `<U+00F6>`. */
export function toAscii(text: string): string {
  return text.replace(FRAGILE, escapeOf);
}

/** The character is sent as bytes, because PostgreSQL's own Unicode escapes fail in a `SQL_ASCII` database. */
function restoreCharacter(char: string): string {
  const hex = Array.from(toUtf8(char), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `  code := pg_catalog.replace(code, '${escapeOf(char)}', pg_catalog.convert_from(pg_catalog.decode('${hex}', 'hex'), 'UTF8'));\n`;
}

/**
 * Returns a `DO` block in ASCII that runs `statement`, after it has removed any carriage returns that
 * an editor added, and restored the escaped characters.
 */
export function portable(statement: string): string {
  // `<` is restored last, so that the text after it is not read as an escape.
  const characters = [...new Set(statement.match(FRAGILE))].sort(
    (a, b) => Number(a === '<') - Number(b === '<'),
  );
  const body = `
-- This outer block makes the result the same under any client encoding, and with CRLF line endings.
DECLARE code pg_catalog.text := ${dollarQuoted(`\n${toAscii(statement)}\n`)};
  detail pg_catalog.text; hint pg_catalog.text;
BEGIN
  code := pg_catalog.replace(code, pg_catalog.chr(13), '');
${characters.map(restoreCharacter).join('')}  EXECUTE code;
EXCEPTION WHEN OTHERS THEN
  -- The original error would quote all of the code as its context.
  GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
  RAISE USING ERRCODE = SQLSTATE, MESSAGE = pg_catalog.rtrim(pg_catalog.concat_ws(pg_catalog.chr(10), SQLERRM, detail, hint), pg_catalog.chr(10));
END
`;
  return `DO ${dollarQuoted(body)}`;
}
