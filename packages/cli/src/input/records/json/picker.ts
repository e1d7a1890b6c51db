import { WrongCall } from '../../../failure.js';
import { shown } from '../../../output/escape.js';
import type { Entry } from '../../text/lines.js';
import type { Visitor } from './walk.js';

/** So many records without the field, from the start, mean a wrong name. */
const MAX_MISSES = 1000;

/** Gathers the values at one path, and a fault for each record that lacks it. */
export class Picker implements Visitor {
  entries: Entry[] = [];
  line = 1;
  /** Whether any record has had the path. Until one has, faults wait. */
  hasFound = false;
  readonly #path: string;
  readonly #notFound: WrongCall;
  #isInRecord = false;

  constructor(path: string, paths: string[]) {
    this.#path = path;
    this.#notFound = new WrongCall(
      `no field is named ${path}; the first record has ${shown(paths.join(', ')) || 'none'}`,
    );
  }

  value(path: string, text: string | null, start: number, end: number): void {
    // A null may stand for the whole object that would hold the field.
    if (
      path !== this.#path &&
      (text !== null || (path !== '' && !this.#path.startsWith(`${path}.`)))
    )
      return;
    this.#isInRecord = true;
    this.hasFound ||= path === this.#path;
    if (text !== null) this.entries.push({ line: this.line, text, start, end, isJson: true });
  }

  endRecord(): void {
    if (!this.#isInRecord)
      this.entries.push({
        line: this.line,
        text: '{…}',
        start: 0,
        end: 0,
        fault: `the record has no ${this.#path || 'plain value'}`,
      });
    this.#isInRecord = false;
    if (!this.hasFound && this.entries.length > MAX_MISSES) throw this.#notFound;
  }

  /** Puts a fault in place of all that this line gave. */
  refuseLine(text: string, fault: string): void {
    while (this.entries.at(-1)?.line === this.line) this.entries.pop();
    this.entries.push({ line: this.line, text, start: 0, end: 0, fault });
    this.#isInRecord = false;
  }

  take(isAtEnd: boolean): Entry[] {
    if (!this.hasFound && isAtEnd && this.entries.length > 0) throw this.#notFound;
    return this.hasFound ? this.entries.splice(0) : [];
  }
}
