// Tracks the structure of JSON token by token, so that a document is never kept in memory.
import { WrongCall } from '../../failure.js';
import { excerpt } from '../../output/escape.js';
import { type Kind, Tokenizer } from './tokens.js';

const MAX_DEPTH = 100;
const MAX_KEY_LENGTH = 10_000;

/**
 * Receives values and record ends. A record is a top-level value, or an item of a top-level array.
 */
export interface Visitor {
  /**
   * Called for each scalar value. `text` is `null` for a null, and for an empty array inside a
   * record. MongoDB wrappers such as `{"$oid":…}` count as one value. `path` is the keys that lead
   * to the value, without array indexes.
   */
  value(path: string, text: string | null, start: number, end: number): void;
  endRecord(): void;
}

type Expected = 'value' | 'value or end' | 'key' | 'key or end' | 'colon' | 'comma or end';

interface Container {
  isArray: boolean;
  path: string;
  start: number;
}

/** An object that starts with one of these keys is a single value in MongoDB's extended JSON. */
const WRAPPER_KEYS = ['$oid', '$uuid', '$numberLong', '$binary'];
const MAX_WRAPPER_LENGTH = 1000;

/**
 * Shortens a path that leads into a wrapper, such as `_id.$oid` to `_id`, because a wrapper is one
 * value.
 */
export function upToWrapper(path: string): string {
  const keys = path.split('.');
  const inside = keys.findIndex((key) => WRAPPER_KEYS.includes(key));
  return inside < 0 ? path : keys.slice(0, inside).join('.');
}

export class JsonWalk {
  readonly #tokenizer = new Tokenizer((kind, value, start, end) =>
    this.take(kind, value, start, end),
  );
  readonly #visitor: Visitor;
  readonly #open: Container[] = [];
  #expected: Expected = 'value';
  #path = '';
  /** The text so far of the wrapper that is being read, and the nesting depth outside it. */
  #wrapper: { text: string; depth: number } | undefined;
  /** Whether any token has been read. */
  hasBegun = false;
  /** Every value that has not been read yet starts at or after this offset. */
  settled = 0;

  constructor(visitor: Visitor) {
    this.#visitor = visitor;
  }

  /** Whether the text so far consists of complete values. */
  get isAtTop(): boolean {
    return this.#open.length === 0 && !this.#tokenizer.isInToken;
  }

  /**
   * @throws {Error} For invalid JSON. It is a `WrongCall` if the nesting is over 100 levels deep.
   */
  write(text: string, offset: number, isWhole: boolean): void {
    this.#tokenizer.write(text, offset, isWhole);
  }

  /** @throws {Error} If the text ends inside a value. */
  end(): void {
    if (!this.isAtTop) throw new Error('it ends inside an object or an array');
  }

  private take(token: Kind, value: string, start: number, end: number): void {
    this.hasBegun = true;
    const expected = this.#expected;
    const top = this.#open[this.#open.length - 1];
    const wrapper = this.#wrapper;
    if (wrapper && wrapper.text.length < MAX_WRAPPER_LENGTH)
      wrapper.text += token === 'string' ? JSON.stringify(value) : value;

    if (token === '}' || token === ']') {
      if (!expected.endsWith('end') || top.isArray !== (token === ']')) this.reject(value);
      this.#open.pop();
      if (wrapper?.depth === this.#open.length) {
        this.#wrapper = undefined;
        this.#visitor.value(top.path, wrapper.text, top.start, end);
      } else if (expected === 'value or end' && !wrapper && this.#open.length > 0) {
        this.#visitor.value(top.path, null, top.start, end);
      }
      this.endValue(top.isArray);
    } else if (expected === 'comma or end' || expected === 'colon') {
      if (token !== (expected === 'colon' ? ':' : ',')) this.reject(value);
      this.#expected = expected === 'colon' || top.isArray ? 'value' : 'key';
      if (top.isArray) this.#path = top.path;
    } else if (expected === 'key' || expected === 'key or end') {
      if (token !== 'string') this.reject(value);
      if (!wrapper && expected === 'key or end' && WRAPPER_KEYS.includes(value)) {
        this.#wrapper = { text: `{"${value}"`, depth: this.#open.length - 1 };
      }
      // Truncate a very long key. It cannot be a column name, and one key is kept for each nesting
      // level.
      const key = value.length > MAX_KEY_LENGTH ? structuredClone(excerpt(value)) : value;
      this.#path = top.path === '' ? key : `${top.path}.${key}`;
      this.#expected = 'colon';
    } else if (token === '{' || token === '[') {
      if (this.#open.length === MAX_DEPTH)
        throw new WrongCall(`the JSON is nested more than ${MAX_DEPTH} levels deep`);
      const isArray = token === '[';
      this.#open.push({ isArray, path: this.#path, start });
      this.#expected = isArray ? 'value or end' : 'key or end';
    } else {
      if (token === ',' || token === ':') this.reject(value);
      if (!wrapper)
        this.#visitor.value(
          this.#path,
          token === 'word' && value === 'null' ? null : value,
          start,
          end,
        );
      if (!wrapper) this.settled = end;
      this.endValue(false);
    }
  }

  private endValue(isArray: boolean): void {
    const { length } = this.#open;
    this.#expected = length === 0 ? 'value' : 'comma or end';
    if (length === 0) this.#path = '';
    if (length === 0 ? !isArray : length === 1 && this.#open[0].isArray) this.#visitor.endRecord();
  }

  private reject(value: string): never {
    throw new Error(`expected a ${this.#expected}, and got ${excerpt(value, 20)}`);
  }
}
