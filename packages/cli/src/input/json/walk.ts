// Tracks the structure of JSON token by token, so that a document is never kept in memory.
import { WrongCall } from '../../failure.js';
import { excerpt } from '../../output/escape.js';

/** A `path` is the keys that lead to a value, joined by dots and without array indexes. */
export interface Visitor {
  /** The number of the line that is being read. */
  line: number;
  /**
   * Receives each scalar. A MongoDB wrapper such as `{"$oid":…}` is one value. `text` is `null` for
   * a null or an empty array, and `undefined` for an empty array that is not inside another array.
   */
  value(path: string, text: string | null | undefined, start: number, end: number): void;
  /** Called after each item of an array, and after each top-level value that is not an array. */
  endRecord(path: string, start: number): void;
  /** Called for a bad line of JSON Lines. */
  rejectLine(text: string, reason: string): void;
}

type Expected = 'value' | 'value or end' | 'key' | 'key or end' | 'colon' | 'comma or end';

const MAX_DEPTH = 100;
/** An object that starts with one of these keys is a single value in MongoDB's extended JSON. */
const WRAPPER_KEYS = ['$oid', '$uuid', '$numberLong', '$binary'];
const MAX_WRAPPER_LENGTH = 1000;

export class JsonWalk {
  readonly open: { isArray: boolean; path: string; start: number }[] = [];
  /** The wrapper that is being read: its text so far, its offset, and the nesting depth outside it. */
  private wrapper: { text: string; start: number; depth: number } | undefined;
  private expected: Expected = 'value';
  private path = '';

  constructor(private readonly visitor: Visitor) {}

  /** The offset of an object that is a wrapper or may still become one. */
  get pendingStart(): number | undefined {
    return this.expected === 'key or end' && !this.wrapper
      ? this.open.at(-1)?.start
      : this.wrapper?.start;
  }

  /**
   * Takes a token, whose `kind` is its first character.
   *
   * @throws {Error} For invalid JSON. It is a `WrongCall` if the nesting is too deep.
   */
  take(kind: string, value: string, start: number, end: number): void {
    const { expected, open, wrapper, visitor } = this;
    const top = open[open.length - 1];
    if (wrapper && wrapper.text.length < MAX_WRAPPER_LENGTH)
      wrapper.text += kind === '"' ? JSON.stringify(value) : value;

    if (kind === '}' || kind === ']') {
      if (!expected.endsWith('end') || top.isArray !== (kind === ']')) this.reject(value);
      open.pop();
      this.path = top.path;
      if (wrapper?.depth === open.length) {
        this.wrapper = undefined;
        visitor.value(top.path, wrapper.text, top.start, end);
      } else if (expected === 'value or end' && !wrapper && open.length > 0) {
        const isInArray = open.some(({ isArray }) => isArray);
        visitor.value(top.path, isInArray ? null : undefined, top.start, end);
      }
      this.endValue(top.start, top.isArray);
    } else if (expected === 'comma or end' || expected === 'colon') {
      if (kind !== (expected === 'colon' ? ':' : ',')) this.reject(value);
      this.expected = expected === 'colon' || top.isArray ? 'value' : 'key';
    } else if (expected === 'key' || expected === 'key or end') {
      if (kind !== '"') this.reject(value);
      if (!wrapper && expected === 'key or end' && WRAPPER_KEYS.includes(value))
        this.wrapper = { text: `{"${value}"`, start: top.start, depth: open.length - 1 };
      this.path = top.path === '' ? value : `${top.path}.${value}`;
      this.expected = 'colon';
    } else if (kind === '{' || kind === '[') {
      if (open.length === MAX_DEPTH)
        throw new WrongCall(`the JSON is nested more than ${MAX_DEPTH} levels deep`);
      open.push({ isArray: kind === '[', path: this.path, start });
      this.expected = kind === '[' ? 'value or end' : 'key or end';
    } else {
      if (kind === ',' || kind === ':') this.reject(value);
      if (!wrapper) visitor.value(this.path, kind === 'n' ? null : value, start, end);
      this.endValue(start, false);
    }
  }

  private endValue(start: number, isArray: boolean): void {
    const { open } = this;
    this.expected = open.length > 0 ? 'comma or end' : 'value';
    const isRecord = open.length > 0 ? open[open.length - 1].isArray : !isArray;
    if (isRecord && !this.wrapper) this.visitor.endRecord(this.path, start);
  }

  private reject(value: string): never {
    throw new Error(`expected a ${this.expected}, and got ${excerpt(value, 20)}`);
  }
}
