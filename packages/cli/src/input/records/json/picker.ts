import { WrongCall } from '../../../failure.js';
import { shownNames } from '../../../output/escape.js';
import { emptyAt, type Line } from '../../entry.js';
import { HeldEntries } from './held.js';
import type { Visitor } from './walk.js';

/** Gathers the values at some paths, and a fault for each record that lacks one. */
export class Picker implements Visitor {
  line = 1;
  #entries: Line[] = [];
  readonly #paths: string[];
  readonly #firstRecordPaths: string[];
  /** For each path: whether any record has had it, and whether the current record has. */
  readonly #isInInput: boolean[];
  readonly #isInRecord: boolean[];
  /** A path that no record has is a wrong name, and one error. So faults wait until each path is found. */
  readonly #held = new HeldEntries();
  #hasFault = false;

  constructor(paths: string[], firstRecordPaths: string[]) {
    this.#paths = paths;
    this.#firstRecordPaths = firstRecordPaths;
    this.#isInInput = paths.map(() => false);
    this.#isInRecord = paths.map(() => false);
  }

  value(path: string, text: string | null, start: number, end: number): void {
    const { line } = this;
    for (let column = 0; column < this.#paths.length; column++) {
      const wanted = this.#paths[column];
      if (path === wanted) this.#isInInput[column] = true;
      // A null may stand for the whole object that would hold the field.
      else if (text !== null || (path !== '' && !wanted.startsWith(`${path}.`))) continue;
      this.#isInRecord[column] = true;
      this.#entries.push(
        text === null
          ? emptyAt(line, 0, column)
          : { kind: 'cell', line, text, start, end, column, isJson: true },
      );
    }
  }

  endRecord(): void {
    for (let column = 0; column < this.#paths.length; column++) {
      if (!this.#isInRecord[column]) {
        const reason = `the record has no ${this.#paths[column] || 'plain value'}`;
        this.#entries.push({
          kind: 'unreadable',
          line: this.line,
          text: '{…}',
          start: 0,
          end: 0,
          column,
          reason,
        });
        this.#hasFault = true;
      }
      this.#isInRecord[column] = false;
    }
  }

  /** Puts a fault in place of all that this line gave. */
  refuseLine(text: string, reason: string): void {
    while (this.#entries.at(-1)?.line === this.line) this.#entries.pop();
    this.#entries.push({ kind: 'unreadable', line: this.line, text, start: 0, end: 0, reason });
    this.#hasFault = true;
    this.#isInRecord.fill(false);
  }

  /**
   * The entries that are ready, in batches.
   *
   * @throws {WrongCall} At the end, if there were records and none had one of the paths.
   */
  *take(isAtEnd: boolean): Generator<Line[]> {
    const entries = this.#entries;
    this.#entries = [];
    const missing = this.#paths[this.#isInInput.indexOf(false)];
    if (missing !== undefined && isAtEnd && this.#hasFault) {
      const others = shownNames(this.#firstRecordPaths) || 'none';
      throw new WrongCall(`no field is named ${missing}; the first record has ${others}`);
    }
    if (missing === undefined || isAtEnd || this.#held.isFull) {
      yield* this.#held.release();
      yield entries;
      return;
    }
    const isValue = (entry: Line): boolean => entry.kind === 'cell' && entry.isJson === true;
    for (const entry of entries) if (!isValue(entry)) this.#held.add(entry);
    yield entries.filter(isValue);
  }
}
