import { WrongCall } from '../../failure.js';
import { shownNames } from '../../output/escape.js';
import { emptyAt, type Line } from '../entry.js';
import { DeferredEntries } from './deferred.js';
import type { Visitor } from './walk.js';

/**
 * Collects the values at the requested paths, and an error for each record that lacks one of them.
 */
export class Picker implements Visitor {
  line = 1;
  #entries: Line[] = [];
  readonly #paths: string[];
  readonly #firstRecordPaths: string[];
  /** For each path: whether any record so far has it, and whether the current record has it. */
  readonly #isInInput: boolean[];
  readonly #isInRecord: boolean[];
  /**
   * Errors are deferred until every path has been found once. A path that no record has is a wrong
   * name, and should be one error instead of one for each record.
   */
  readonly #deferred = new DeferredEntries();
  #hasError = false;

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
      // A null may replace the whole object that would contain the field.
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
        this.#hasError = true;
      }
      this.#isInRecord[column] = false;
    }
  }

  /** Replaces all entries from the current line with one error. */
  rejectLine(text: string, reason: string): void {
    while (this.#entries.at(-1)?.line === this.line) this.#entries.pop();
    this.#entries.push({ kind: 'unreadable', line: this.line, text, start: 0, end: 0, reason });
    this.#hasError = true;
    this.#isInRecord.fill(false);
  }

  /**
   * Yields the entries that are ready, in batches.
   *
   * @throws {WrongCall} At the end of the input, if there were records and one of the paths was
   *   in none of them.
   */
  *take(isAtEnd: boolean): Generator<Line[]> {
    const entries = this.#entries;
    this.#entries = [];
    const missing = this.#paths[this.#isInInput.indexOf(false)];
    if (missing !== undefined && isAtEnd && this.#hasError) {
      const others = shownNames(this.#firstRecordPaths) || 'none';
      throw new WrongCall(`no field is named ${missing}; the first record has ${others}`);
    }
    if (missing === undefined || isAtEnd || this.#deferred.isFull) {
      yield* this.#deferred.release();
      yield entries;
      return;
    }
    const isValue = (entry: Line): boolean => entry.kind === 'cell' && entry.isJson === true;
    for (const entry of entries) if (!isValue(entry)) this.#deferred.add(entry);
    yield entries.filter(isValue);
  }
}
