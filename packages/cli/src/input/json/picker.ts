import { type Entry, emptyAt } from '../entry.js';
import type { Visitor } from './walk.js';

const MAX_WAITING = 10_000;

/** Whether the value at `path` is the one at `wanted`, or contains it. */
function leadsTo(path: string, wanted: string): boolean {
  return path === '' || (wanted.startsWith(path) && (wanted[path.length] ?? '.') === '.');
}

/** Collects the values at the requested paths, and an error for each record that lacks one. */
export class Picker implements Visitor {
  line = 1;
  entries: Entry[] = [];
  /**
   * For each path that has not appeared yet: the errors so far, and how many records they stand for.
   * They wait because a path that no record has is a wrong name, which should be one error.
   */
  readonly waiting: ({ errors: Entry[]; count: number } | undefined)[];
  /** For each path, the offset of the last value that was accounted for. */
  private readonly lastAt: number[];

  constructor(private readonly paths: string[]) {
    this.waiting = paths.map(() => ({ errors: [], count: 0 }));
    this.lastAt = paths.map(() => -1);
  }

  value(path: string, text: string | null | undefined, start: number, end: number): void {
    const { line, paths } = this;
    for (let column = 0; column < paths.length; column++) {
      const wanted = paths[column];
      // A path into a MongoDB wrapper, such as `_id.$oid`, means the whole wrapper.
      const isIntoWrapper = text?.[0] === '{' && wanted.startsWith(path === '' ? '$' : `${path}.$`);
      if (path === wanted || isIntoWrapper) this.release(column);
      // A null may replace the whole object that would contain the field.
      else if (typeof text === 'string' || !leadsTo(path, wanted)) continue;
      this.lastAt[column] = start;
      // An empty list of records, as in `{"Items": []}`, is not a null.
      if (text !== undefined || path === wanted)
        this.entries.push({ line, text: text ?? '', start, end, column, isJson: true });
    }
  }

  endRecord(path: string, start: number): void {
    for (let column = 0; column < this.paths.length; column++) {
      const wanted = this.paths[column];
      if (this.lastAt[column] >= start || !leadsTo(path, wanted)) continue;
      this.lastAt[column] = start;
      const waiting = this.waiting[column];
      if (waiting && ++waiting.count > MAX_WAITING) continue;
      const field = path === '' ? wanted : wanted.slice(path.length + 1);
      const reason = `the record has no ${field || 'plain value'}`;
      (waiting?.errors ?? this.entries).push({
        ...emptyAt(this.line, column),
        text: '{…}',
        reason,
      });
    }
  }

  rejectLine(text: string, reason: string): void {
    while (this.entries.at(-1)?.line === this.line) this.entries.pop();
    this.entries.push({ ...emptyAt(this.line), text, reason });
  }

  private release(column: number): void {
    if (!this.waiting[column]) return;
    const { errors, count } = this.waiting[column];
    if (count > MAX_WAITING)
      errors[MAX_WAITING - 1].reason += `, nor have the next ${count - MAX_WAITING}`;
    this.entries.push(...errors);
    this.waiting[column] = undefined;
  }
}
