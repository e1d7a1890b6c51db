// Copies the input's own bytes, with IDs changed. Text is never encoded again, which could not give
// back a broken byte or a legacy code page. An ID is ASCII, so its place in the bytes can be found.
import { invalid, OverLimit } from '../../failure.js';
import { describeRecordLimit, maxRecordLength } from '../../heap.js';
import { stdout } from '../../output/writer.js';
import type { Cell } from '../entry.js';
import { decodeText } from '../text/decode.js';
import { findEncoding } from '../text/encoding.js';
import type { Edit } from './wrappers.js';

/** In these encodings, a byte of a wide character can look like ASCII. */
const OVERLAPS_ASCII = /^(?:shift_jis|gbk|gb18030|big5|euc-kr|iso-2022-jp)$/;
/** No byte below the code of `0` is ever part of a wide character. Line ends, commas and quotes are below it. */
const FIRST_DIGIT = 48;
/** The readers look ahead by up to a line, and a few chunks. */
const LOOK_AHEAD = 2 ** 21;

/** The edit as it applies to a cell of a CSV, a table or a list. */
function editOfCell(cell: string, edit: Edit): Edit {
  // In a quoted cell, a literal's own quotes are doubled.
  const doubled = edit.old.includes('"') && edit.old.replaceAll('"', '""');
  return doubled && cell.includes(doubled) ? { ...edit, old: doubled } : edit;
}

/** The edit as it applies to `source`, the JSON of a value that reads as `text`. */
function editOfJson(source: string, text: string, edit: Edit): Edit {
  const isString = source[0] === '"';
  // An object such as `{"$oid":…}` stays an object, unless the edit replaces the whole of it.
  const staysObject = source[0] === '{' && edit.old !== text;
  if ((isString || staysObject) && !source.includes('\\')) return edit;
  const edited = text.replace(edit.old, () => edit.replacement);
  return { old: source, replacement: staysObject ? edited : JSON.stringify(edited) };
}

export class Rewriter {
  /** What has been read, and is not yet written: as text from `#base`, and as bytes in Latin-1. */
  #text = '';
  #base = 0;
  #bytes = '';
  /** How far each of the two has been written. */
  #textAt = 0;
  #bytesAt = 0;
  #isWide = false;
  #encode: (ascii: string) => string = (ascii) => ascii;
  #decoder: InstanceType<typeof TextDecoder> | undefined;

  /** The text of the input, as `decodeText` gives it. */
  async *decode(source: AsyncIterable<Buffer>, given: string | undefined): AsyncGenerator<string> {
    stdout.encoding = 'latin1';
    const [encoding = '', bytes] = await findEncoding(source, given);
    this.#isWide = encoding.startsWith('utf-16');
    if (this.#isWide)
      this.#encode = (ascii) => ascii.replace(/./gs, encoding.endsWith('le') ? '$&\0' : '\0$&');
    if (OVERLAPS_ASCII.test(encoding)) this.#decoder = new TextDecoder(encoding);
    for await (const piece of decodeText(this.keep(bytes), encoding)) {
      this.#text = this.#text.slice(this.#textAt) + piece;
      this.#base += this.#textAt;
      this.#textAt = 0;
      if (this.#text.length > maxRecordLength() + LOOK_AHEAD)
        throw new OverLimit(`a record is over ${describeRecordLimit()}`);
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
   * Copies the input up to the edit in this entry, and then writes the edit.
   *
   * @throws {IdError} Where the old text has characters past ASCII. Nothing is written then.
   */
  replace({ start, end, text, isJson }: Cell, edit: Edit): void {
    const cell = this.#text.slice(start - this.#base, end - this.#base);
    const { old, replacement } = isJson ? editOfJson(cell, text, edit) : editOfCell(cell, edit);
    const at = cell.indexOf(old);
    if (at < 0 || /[^\0-\x7f]/.test(old)) invalid('it cannot be changed in place');
    this.write(start - this.#base + at, old, replacement);
  }

  /** Copies the input up to about `offset`, before which no ID is left to change. */
  copyUpTo(offset: number): void {
    // It stops at a character that is the same byte in every encoding, and so can be found in the bytes.
    let at = offset - this.#base - 1;
    while (at >= this.#textAt && this.#text.charCodeAt(at) >= FIRST_DIGIT) at--;
    if (at >= this.#textAt) this.write(at, this.#text[at], this.#text[at]);
  }

  end(): void {
    stdout.write(this.#bytes.slice(this.#bytesAt));
  }

  private write(at: number, old: string, spelled: string): void {
    const place = this.placeOf(at, old);
    stdout.write(this.#bytes.slice(this.#bytesAt, place) + this.#encode(spelled));
    this.#textAt = at + old.length;
    this.#bytesAt = place + (this.#isWide ? 2 : 1) * old.length;
  }

  /** Where in the bytes the ASCII text `old` is, which is at `at` in the text. */
  private placeOf(at: number, old: string): number {
    const [text, bytes] = [this.#text, this.#bytes];
    if (this.#isWide) {
      // The decoder drops a byte-order mark.
      const hasMark = this.#base + this.#textAt === 0 && /^(?:\xff\xfe|\xfe\xff)/.test(bytes);
      return this.#bytesAt + 2 * (at - this.#textAt + Number(hasMark));
    }
    // If it is the nth occurrence of `old` in the text, it is the nth in the bytes, or a later one.
    let place = bytes.indexOf(old, this.#bytesAt);
    for (
      let seen = text.indexOf(old, this.#textAt);
      seen < at;
      seen = text.indexOf(old, seen + 1)
    ) {
      place = bytes.indexOf(old, place + 1);
    }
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
