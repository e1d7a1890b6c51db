// Splits JSON into tokens with their offsets. Existing streaming parsers do not report character
// offsets, and reject the `NaN` and `Infinity` that Python writes. String escapes are decoded by
// `JSON.parse`.
import { WrongCall } from '../../failure.js';
import { describeRecordLimit, maxRecordLength } from '../../heap.js';
import { excerpt } from '../../output/escape.js';

/**
 * Each punctuation mark is its own kind. A `word` is a number, with all its digits, or a literal
 * such as `null`.
 */
export type Kind = '{' | '}' | '[' | ']' | ':' | ',' | 'string' | 'word';

export type OnToken = (kind: Kind, value: string, start: number, end: number) => void;

const BACKSLASH = 92;
const WORD = /[\w.+-]+/y;
const LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity)$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const NEEDS_PARSING = /[\\\0-\x1f]/;

/** Returns the offset just after the string that starts at `start`, or 0 if the text ends first. */
function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let before = quote;
    while (text.charCodeAt(before - 1) === BACKSLASH) before--;
    if ((quote - before) % 2 === 0) return quote + 1;
  }
  return 0;
}

function readString(text: string, start: number, end: number): string {
  const inner = text.slice(start + 1, end - 1);
  try {
    return NEEDS_PARSING.test(inner) ? JSON.parse(text.slice(start, end)) : inner;
  } catch {
    throw new Error('a string has a bad escape, or a control character');
  }
}

export class Tokenizer {
  readonly #onToken: OnToken;
  /** The start of an incomplete token. */
  #rest = '';
  /**
   * An incomplete token is scanned again only when it reaches this length, which doubles to keep
   * the time linear.
   */
  #retryLength = 0;

  constructor(onToken: OnToken) {
    this.#onToken = onToken;
  }

  /** Whether the text so far ends inside a token. */
  get isInToken(): boolean {
    return this.#rest !== '';
  }

  /**
   * Tokenizes the next piece of the input.
   *
   * @param offset - Where `piece` starts in the input.
   * @param isWhole - Whether `piece` ends between tokens, as it does at the end of a line.
   * @throws {Error} For text that is not a token. It is a `WrongCall` if a token is too long to
   *   buffer.
   */
  write(piece: string, offset: number, isWhole: boolean): void {
    const base = offset - this.#rest.length;
    const text = this.#rest + piece;
    this.#rest = text;
    if (!isWhole && text.length < this.#retryLength) return;
    this.#rest = text.slice(this.read(text, base, isWhole));
    this.#retryLength = Math.min(2 * this.#rest.length, maxRecordLength() + 1);
    if (this.#rest.length > maxRecordLength())
      throw new WrongCall(`the JSON has a value of over ${describeRecordLimit()}`);
    if (isWhole && this.#rest !== '') throw new Error('a string is not closed');
  }

  /** Emits each complete token, and returns the offset of the remaining text. */
  private read(text: string, base: number, isWhole: boolean): number {
    for (let at = 0, end = 1; at < text.length; at = end++) {
      const first = text[at];
      switch (first) {
        case ' ':
        case '\n':
        case '\r':
        case '\t':
        case '\ufeff':
          break;
        case '{':
        case '}':
        case '[':
        case ']':
        case ':':
        case ',':
          this.#onToken(first, first, base + at, base + end);
          break;
        case '"':
          end = endOfString(text, at);
          if (end === 0) return at;
          this.#onToken('string', readString(text, at, end), base + at, base + end);
          break;
        case '/':
        case '`':
          // Skip a `//` comment or a Markdown fence, to the end of its line.
          end = text.indexOf('\n', at) + 1 || text.length;
          if (text[end - 1] !== '\n' && !isWhole) return at;
          if (!text.startsWith('//', at) && !text.startsWith('```', at))
            throw new Error(`unexpected ${first}`);
          break;
        default: {
          WORD.lastIndex = at;
          const word = WORD.exec(text)?.[0] ?? first;
          end = at + word.length;
          if (end === text.length && !isWhole) return at;
          if (!LITERAL.test(word)) throw new Error(`unexpected ${excerpt(word, 20)}`);
          this.#onToken('word', word, base + at, base + end);
        }
      }
    }
    return text.length;
  }
}
