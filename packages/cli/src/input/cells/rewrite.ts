// Copies the input's original bytes, and replaces only the IDs. The text is never re-encoded,
// because that could not restore invalid bytes or a legacy code page. IDs are ASCII, so they can be
// located in the bytes.
import { invalid } from '../../failure.js';
import { stdout } from '../../output/writer.js';
import type { Entry } from '../entry.js';
import { decodeText } from '../text/decode.js';
import type { Edit } from './wrappers.js';

/** In these encodings, one byte of a multi-byte character can have an ASCII value. */
const OVERLAPS_ASCII = /^(?:shift_jis|gbk|gb18030|big5|euc-kr|iso-2022-jp)$/;
/** A byte below the code of `0`, such as a line break or a comma, is never part of another character. */
const FIRST_DIGIT = 48;

/** Adapts an edit to the source text of a cell in a CSV, a table or a list. */
function editOfCell(cell: string, edit: Edit): Edit {
  // In a quoted cell, the quotes inside a literal are doubled.
  const doubled = edit.old.includes('"') && edit.old.replaceAll('"', '""');
  return doubled && cell.includes(doubled) ? { ...edit, old: doubled } : edit;
}

/** Adapts an edit to `source`, which is the JSON source of a value whose decoded text is `text`. */
function editOfJson(source: string, text: string, edit: Edit): Edit {
  const isString = source[0] === '"';
  // An object such as `{"$oid":…}` stays an object, unless the edit replaces the whole of it.
  const staysObject = source[0] === '{' && edit.old !== text;
  if ((isString || staysObject) && !source.includes('\\')) return edit;
  const edited = text.replace(edit.old, () => edit.replacement);
  return { old: source, replacement: staysObject ? edited : JSON.stringify(edited) };
}

export class Rewriter {
  /** Input that is read but not yet written: as text from offset `#base`, and as bytes in Latin-1. */
  #text = '';
  #base = 0;
  #bytes = '';
  /** How much of `#text` and of `#bytes` has been written. */
  #textAt = 0;
  #bytesAt = 0;
  #settled = 0;
  /** For UTF-16: the replacement pattern that encodes an ASCII character. */
  #widen: string | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;

  /** Decodes the input, and keeps both the text and the bytes until they are written. */
  async *decode(source: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<string> {
    stdout.encoding = 'latin1';
    if (encoding.startsWith('utf-16')) this.#widen = encoding.endsWith('le') ? '$&\0' : '\0$&';
    if (OVERLAPS_ASCII.test(encoding)) this.#decoder = new TextDecoder(encoding);
    for await (const piece of decodeText(this.keep(source), encoding)) {
      this.#text = this.#text.slice(this.#textAt) + piece;
      this.#base += this.#textAt;
      this.#textAt = 0;
      yield piece;
    }
  }

  private async *keep(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of source) {
      this.#bytes = this.#bytes.slice(this.#bytesAt) + chunk.toString('latin1');
      this.#bytesAt = 0;
      yield chunk;
    }
  }

  /**
   * Copies the input up to the edit in this cell, and then writes the edit.
   *
   * @throws {IdError} If the old text is not ASCII. In that case nothing is written.
   */
  replace({ start, end, text, isJson }: Entry, edit: Edit): void {
    const cell = this.#text.slice(start - this.#base, end - this.#base);
    const { old, replacement } = isJson ? editOfJson(cell, text, edit) : editOfCell(cell, edit);
    const at = cell.indexOf(old);
    if (at < 0 || /[^\0-\x7f]/.test(old)) invalid('it cannot be changed in place');
    this.write(start - this.#base + at, old, replacement);
  }

  /** Copies the input up to about `offset`. No ID before that offset may be left to change. */
  copyUpTo(offset: number): void {
    // Reading the text again for each chunk of one long value would take quadratic time.
    if (offset <= this.#settled) return;
    this.#settled = offset;
    // Stop at a character that is the same byte in every encoding, so that it can be located.
    let at = Math.min(offset - this.#base, this.#text.length) - 1;
    while (at >= this.#textAt && this.#text.charCodeAt(at) >= FIRST_DIGIT) at--;
    if (at >= this.#textAt) this.write(at, this.#text[at], this.#text[at]);
  }

  end(): void {
    stdout.write(this.#bytes.slice(this.#bytesAt));
  }

  private write(at: number, old: string, converted: string): void {
    const place = this.placeOf(at, old);
    stdout.write(
      this.#bytes.slice(this.#bytesAt, place) +
        (this.#widen ? converted.replace(/./gs, this.#widen) : converted),
    );
    this.#textAt = at + old.length;
    this.#bytesAt = place + (this.#widen ? 2 : 1) * old.length;
  }

  /** Returns the offset in the bytes of the ASCII text `old`, which is at `at` in the text. */
  private placeOf(at: number, old: string): number {
    const [text, bytes] = [this.#text, this.#bytes];
    if (this.#widen) {
      // A byte-order mark is in the bytes, but not in the decoded text.
      const hasMark = this.#base + this.#textAt === 0 && /^(?:\xff\xfe|\xfe\xff)/.test(bytes);
      return this.#bytesAt + 2 * (at - this.#textAt + Number(hasMark));
    }
    // The nth occurrence of `old` in the text is the nth or a later occurrence in the bytes.
    let place = bytes.indexOf(old, this.#bytesAt);
    for (let i = text.indexOf(old, this.#textAt); i < at; i = text.indexOf(old, i + 1))
      place = bytes.indexOf(old, place + 1);
    while (place >= 0 && !this.decodesTo(place, at)) place = bytes.indexOf(old, place + 1);
    if (place < 0)
      throw new Error('the input cannot be rewritten in its encoding: save it as UTF-8');
    return place;
  }

  private decodesTo(place: number, at: number): boolean {
    if (!this.#decoder) return true;
    const bytes = Buffer.from(this.#bytes.slice(this.#bytesAt, place), 'latin1');
    return this.#decoder.decode(bytes) === this.#text.slice(this.#textAt, at);
  }
}
