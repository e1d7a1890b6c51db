// Copies the input's own bytes, with IDs changed. Text is never encoded again, which could not give
// back a broken byte or a legacy code page. An ID is ASCII, so its place in the bytes can be found.
import { invalid } from '../../failure.js';
import { stdout } from '../../output/writer.js';
import { decodeText, findEncoding } from '../text/decode.js';
import type { Entry } from '../text/lines.js';

/** In these, a byte of a wide character can look like ASCII. */
const OVERLAPS_ASCII = /^(?:shift_jis|gbk|gb18030|big5|euc-kr|iso-2022-jp)$/;
/** A character below this is never such a byte, and nearly every line has one. */
const FIRST_DIGIT = 48;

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
   * Writes all before the ID of this entry, then `spelled` in its place.
   *
   * @throws {IdError} Where the ID has characters past ASCII, and nothing is written.
   */
  replace({ start, end, isJson }: Entry, id: string, spelled: string): void {
    const cell = this.#text.slice(start - this.#base, end - this.#base);
    // In a quoted cell, a literal's own quotes are doubled.
    const old =
      id.includes('"') && cell.includes(id.replaceAll('"', '""')) ? id.replaceAll('"', '""') : id;
    const at = isJson && (cell[0] !== '"' || cell.includes('\\')) ? -1 : cell.indexOf(old);
    if (/[^\0-\x7f]/.test(at < 0 ? cell : old) || (at < 0 && !isJson))
      invalid('it cannot be changed in place');
    if (at < 0) this.write(start - this.#base, cell, `"${spelled}"`);
    else this.write(start - this.#base + at, old, spelled);
  }

  /** Writes what is before `offset`, where no ID is left to change. */
  settle(offset: number): void {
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
    // It is the same occurrence in both.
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
