// Streams the named fields of JSON or JSON Lines.
import { mayBeNamed } from '@ids/inspect/tables';
import { WrongCall } from '../../failure.js';
import { shownNames } from '../../output/escape.js';
import type { Batch } from '../entry.js';
import { peek } from '../peek.js';
import { encodingHint } from '../text/decode.js';
import { JsonParser } from './parser.js';
import { Picker } from './picker.js';
import { createLineReader } from './record.js';

/** The fields that are read without `--column`: those of our own `--json`, and MongoDB's `_id`. */
const USUAL_PATHS = ['id', 'input', '_id'];
const MAX_SURVEY_LENGTH = 65_536;

/** Returns the paths in the first top-level record, and the whole text from its start. */
async function survey(source: AsyncIterable<string>): Promise<[string[], AsyncIterable<string>]> {
  const paths = new Set<string>();
  let isDone = false;
  const parser = new JsonParser({
    line: 1,
    value: (path) => isDone || paths.add(path),
    endRecord(path) {
      isDone ||= path === '';
    },
    rejectLine() {},
  });
  const [, pieces] = await peek(source, (head) => {
    try {
      parser.write(head.at(-1) ?? '');
    } catch {
      // The real parse meets the same error, and reports it after the values before it.
      isDone = true;
    }
    return !isDone && head.join('').length < MAX_SURVEY_LENGTH;
  });
  return [[...paths], pieces];
}

/** Returns the one path that is `name` with bytes that did not decode, or else the name. */
function asWritten(name: string, paths: string[]): string {
  const found = paths.filter((path) => mayBeNamed(path, name));
  return found.length === 1 && !paths.includes(name) ? found[0] : name;
}

function usualPath(paths: string[]): string {
  const path =
    paths.length <= 1 ? (paths[0] ?? '') : USUAL_PATHS.find((each) => paths.includes(each));
  if (path !== undefined) return path;
  throw new WrongCall(`the JSON has the fields ${shownNames(paths)}: name one with --column`);
}

export async function* readJson(
  source: AsyncIterable<string>,
  names: string[] | undefined,
): AsyncGenerator<Batch> {
  const [paths, pieces] = await survey(source);
  const wanted = names?.map((name) => asWritten(name, paths)) ?? [usualPath(paths)];
  const picker = new Picker(wanted);
  const parser = new JsonParser(
    picker,
    wanted.length === 1 ? createLineReader(wanted[0], picker) : undefined,
  );
  const take = (): Batch => ({ entries: picker.entries.splice(0), settled: parser.settled });
  try {
    for await (const piece of pieces) {
      parser.write(piece);
      yield take();
    }
    parser.end();
  } finally {
    // The values before an error are still handled.
    yield take();
  }
  const missing = wanted.find((_, column) => picker.waiting[column]?.count);
  if (missing === undefined) return;
  const others = `${shownNames(paths) || 'none'}${encodingHint(paths.join())}`;
  throw new WrongCall(`no field is named ${missing}; the first record has ${others}`);
}
