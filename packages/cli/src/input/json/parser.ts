// Parses JSON as it arrives. If the first line is a complete value, the input is JSON Lines, and a
// bad line is reported. In other JSON, an error ends the run.

// The library's main file is a UMD module, which cannot be bundled.
import { createScanner, type JSONScanner } from 'jsonc-parser/lib/esm/main.js';
import { WrongCall } from '../../failure.js';
import { excerpt, startOfInput } from '../../output/escape.js';
import { MAX_LINE_LENGTH, MAX_VALUE_LENGTH } from '../text/lines.js';
import type { LineReader } from './record.js';
import { JsonWalk, type Visitor } from './walk.js';

/** The scanner's `SyntaxKind.Unknown`. Every lower kind is a token of standard JSON, or trivia. */
const UNKNOWN = 16;
const PYTHON_WORDS = ['NaN', 'Infinity', '-Infinity'];

export class JsonParser {
  private walk: JsonWalk;
  private isJsonLines: boolean | undefined;
  private hasBegun = false;
  private state: 'line start' | 'in line' | 'skipping line' = 'line start';
  /** The text that has not been parsed yet, and its offset in the input. */
  private rest = '';
  private offset = 0;
  /** A long token is scanned again only when it has doubled, to keep the time linear. */
  private retryLength = 0;

  constructor(
    private readonly visitor: Visitor,
    private readonly readLine?: LineReader,
  ) {
    this.walk = new JsonWalk(visitor);
  }

  /** Every value that has not been read yet starts at or after this offset. */
  get settled(): number {
    return this.walk.pendingStart ?? this.offset;
  }

  write(piece: string): void {
    this.rest += piece;
    if (this.rest.length < this.retryLength) return;
    const at = this.parse(this.rest);
    this.rest = this.rest.slice(at);
    this.offset += at;
    const { length } = this.rest;
    if (length > MAX_VALUE_LENGTH) throw new WrongCall('the JSON has a value of over 64 MiB');
    this.retryLength = length > MAX_LINE_LENGTH ? Math.min(2 * length, MAX_VALUE_LENGTH) : 0;
  }

  end(): void {
    this.retryLength = 0;
    this.write('\n');
    if (this.walk.open.length > 0)
      throw new WrongCall(
        `line ${this.visitor.line - 1}: not JSON: it ends inside an object or an array`,
      );
  }

  /** Parses the text up to its last complete token, and returns the offset of the remainder. */
  private parse(text: string): number {
    const scanner = createScanner(text);
    const lastLine = text.lastIndexOf('\n') + 1;
    let [at, lineStart] = [0, 0];
    while (at < text.length) {
      if (this.state === 'skipping line') {
        if (at >= lastLine) return text.length;
        at = text.indexOf('\n', at);
      } else if (this.state === 'line start' && this.isJsonLines) {
        // Wait for the whole line, so that no value is taken from a line that then proves bad.
        if (at >= lastLine && text.length - at <= MAX_LINE_LENGTH) break;
        const next = this.readLine?.(text, at, this.offset);
        if (next) {
          at = next;
          this.visitor.line++;
          continue;
        }
        lineStart = at;
      }
      this.state = 'in line';
      try {
        const next = this.readToken(scanner, text, at);
        if (next === at) break;
        at = next;
      } catch (error) {
        if (error instanceof WrongCall) throw error;
        const reason = `not JSON: ${(error as Error).message}`;
        if (!this.isJsonLines) throw new WrongCall(`line ${this.visitor.line}: ${reason}`);
        const line = text.slice(lineStart, text.indexOf('\n', at) + 1 || undefined);
        this.visitor.rejectLine(startOfInput(line).trimEnd(), reason);
        this.walk = new JsonWalk(this.visitor);
        this.state = 'skipping line';
      }
    }
    return at;
  }

  /** Reads the token at `at`, and returns its end. Returns `at` if more text could extend the token. */
  private readToken(scanner: JSONScanner, text: string, at: number): number {
    const first = text[at];
    if (first === ' ' || first === '\t' || first === '\r' || first === '\ufeff') return at + 1;
    if (first === '\n') {
      const isAtTop = this.walk.open.length === 0;
      if (this.hasBegun) this.isJsonLines ??= isAtTop;
      if (this.isJsonLines && !isAtTop) throw new Error('it ends inside an object or an array');
      this.state = 'line start';
      this.visitor.line++;
      return at + 1;
    }
    this.hasBegun ||= first !== '/' && first !== '`';
    // Half of all tokens are punctuation, which needs no scanning.
    if (first === ':' || first === ',' || first === '{' || first === '}') {
      this.walk.take(first, first, this.offset + at, this.offset + at + 1);
      return at + 1;
    }
    scanner.setPosition(at);
    const isKnown = scanner.scan() !== UNKNOWN;
    // The scanner reads `-Infinity` as two tokens.
    if (first === '-' && !isKnown) scanner.scan();
    const end = scanner.getPosition();
    if (end === text.length) return at;
    const value = first === '"' ? scanner.getTokenValue() : text.slice(at, end);
    // Skip a `//` comment or a Markdown fence.
    if (first === '/' ? value.startsWith('//') : first === '`' && value.startsWith('```'))
      return end;
    if (scanner.getTokenError() && first === '"')
      throw new Error('a string is not closed, or has a bad escape or a control character');
    if (scanner.getTokenError() || first === '/' || !(isKnown || PYTHON_WORDS.includes(value)))
      throw new Error(`unexpected ${excerpt(value.trim(), 20)}`);
    this.walk.take(first, value, this.offset + at, this.offset + end);
    return end;
  }
}
