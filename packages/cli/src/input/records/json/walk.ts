// Follows the structure of JSON as its tokens stream by, so that no document is held whole.
import { WrongCall } from '../../../failure.js';
import { excerpt } from '../../../output/escape.js';
import { type Kind, Tokenizer } from './tokens.js';

const MAX_DEPTH = 100;
const MAX_KEY_LENGTH = 10_000;

/** A record is a value at the top, or an item of an array at the top. */
export interface Visitor {
  /**
   * A value that has no parts, as text; or `null`, as which an empty array in a record is also given. MongoDB's
   * `{"$oid":…}` and its like count as one value. `path` is the keys that lead to it: arrays add none.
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

/** The keys that make an object one value of MongoDB's extended JSON. */
const WRAPPER_KEYS = ['$oid', '$uuid', '$numberLong', '$binary'];
const MAX_WRAPPER_LENGTH = 1000;

/** A wrapper is one value, so a path that leads into one, such as `_id.$oid`, names all of it. */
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
  /** The wrapper that is being gathered, and how many containers were open around it. */
  #wrapper: { text: string; depth: number } | undefined;
  /** Whether any token has been read. */
  hasBegun = false;
  /** No value that is still to come starts before this. */
  settled = 0;

  constructor(visitor: Visitor) {
    this.#visitor = visitor;
  }

  /** Whether the text so far is whole values. */
  get isAtTop(): boolean {
    return this.#open.length === 0 && !this.#tokenizer.isInToken;
  }

  /** @throws {Error} For what is not JSON; a `WrongCall` for nesting past 100 levels. */
  write(text: string, offset: number, isWhole: boolean): void {
    this.#tokenizer.write(text, offset, isWhole);
  }

  /** @throws {Error} Unless the text so far is whole values. */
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
      if (!expected.endsWith('end') || top.isArray !== (token === ']')) this.refuse(value);
      this.#open.pop();
      if (wrapper?.depth === this.#open.length) {
        this.#wrapper = undefined;
        this.#visitor.value(top.path, wrapper.text, top.start, end);
      } else if (expected === 'value or end' && !wrapper && this.#open.length > 0) {
        this.#visitor.value(top.path, null, top.start, end);
      }
      this.endValue(top.isArray);
    } else if (expected === 'comma or end' || expected === 'colon') {
      if (token !== (expected === 'colon' ? ':' : ',')) this.refuse(value);
      this.#expected = expected === 'colon' || top.isArray ? 'value' : 'key';
      if (top.isArray) this.#path = top.path;
    } else if (expected === 'key' || expected === 'key or end') {
      if (token !== 'string') this.refuse(value);
      if (!wrapper && expected === 'key or end' && WRAPPER_KEYS.includes(value)) {
        this.#wrapper = { text: `{"${value}"`, depth: this.#open.length - 1 };
      }
      // A longer key names no column, and one is held for each level.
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
      if (token === ',' || token === ':') this.refuse(value);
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

  private refuse(value: string): never {
    throw new Error(`expected a ${this.#expected}, and got ${excerpt(value, 20)}`);
  }
}
