// Streams the named fields of JSON or JSON Lines.
import { WrongCall } from '../../failure.js';
import { maxRecordLength } from '../../heap.js';
import { shownNames, startOfInput } from '../../output/escape.js';
import { checkpointAt, type Entry } from '../entry.js';
import { peek } from '../peek.js';
import { MAX_LINE_LENGTH } from '../text/decode.js';
import { Picker } from './picker.js';
import { createRecordReader } from './record.js';
import { JsonWalk, upToWrapper } from './walk.js';

/**
 * The fields that are read without `--column`: those of our own `--json` output, and MongoDB's
 * `_id`.
 */
const USUAL_PATHS = ['id', 'input', '_id'];
const MAX_SURVEY_LENGTH = 65_536;

/**
 * Returns the paths in the first record of `text`, and whether `text` contains that whole record.
 */
function survey(text: string): { paths: string[]; isWhole: boolean } {
  const paths = new Set<string>();
  let isWhole = false;
  try {
    new JsonWalk({
      value: (path) => isWhole || paths.add(path),
      endRecord() {
        isWhole = true;
      },
    }).write(text.slice(0, MAX_SURVEY_LENGTH), 0, false);
  } catch {
    // The same error occurs in the real parse, which reports it with its line number.
    isWhole = true;
  }
  return { paths: [...paths], isWhole };
}

function usualPath(paths: string[]): string {
  const path =
    paths.length <= 1 ? (paths[0] ?? '') : USUAL_PATHS.find((each) => paths.includes(each));
  if (path !== undefined) return path;
  throw new WrongCall(`the JSON has the fields ${shownNames(paths)}: name one with --column`);
}

/**
 * Yields the values at the given dotted paths, in batches. If the first line is a complete value,
 * the input is JSON Lines, and a bad line becomes an `unreadable` entry. In other JSON, an error
 * ends the run.
 */
export async function* readJson(
  source: AsyncIterable<string>,
  columns: string[] | undefined,
): AsyncGenerator<Entry[]> {
  const [head, pieces] = await peek(source, (read) => {
    const text = read.join('');
    return text.length < MAX_SURVEY_LENGTH && !survey(text).isWhole;
  });
  const { paths } = survey(`${head.join('')}\n`);
  const wanted = columns?.map(upToWrapper) ?? [usualPath(paths)];
  const picker = new Picker(wanted, paths);
  const readRecord = wanted.length === 1 ? createRecordReader(wanted[0], picker) : () => false;
  let walk = new JsonWalk(picker);
  // Parsing a line at once can produce an entry for every two characters, which is too much for a
  // small heap.
  const maxWholeLine = Math.min(MAX_LINE_LENGTH, maxRecordLength() / 16);
  let isJsonLines: boolean | undefined;
  let isSkippingLine = false;
  /** The incomplete last line, unless it is too long to buffer, and its offset in the input. */
  let rest = '';
  let offset = 0;
  /** Every value that has not been read yet starts at or after this offset. */
  let settled = 0;

  function fail(error: unknown, text: string): void {
    if (error instanceof WrongCall) throw error;
    const reason = `not JSON: ${(error as Error).message}`;
    if (!isJsonLines) throw new WrongCall(`line ${picker.line}: ${reason}`);
    picker.rejectLine(startOfInput(text).trimEnd(), reason);
    walk = new JsonWalk(picker);
    isSkippingLine = true;
  }

  function feed(part: string, endsLine: boolean): void {
    const isRead =
      isJsonLines && endsLine && !isSkippingLine && walk.isAtTop && readRecord(part, offset);
    try {
      if (!isRead && !isSkippingLine) walk.write(part, offset, endsLine);
      if (endsLine && walk.hasBegun) isJsonLines ??= walk.isAtTop;
      if (endsLine && isJsonLines) walk.end();
    } catch (error) {
      fail(error, part);
    }
    offset += part.length;
    settled = isSkippingLine || walk.isAtTop ? offset : Math.max(settled, walk.settled);
  }

  function feedLines(piece: string): void {
    let start = 0;
    for (let end = piece.indexOf('\n') + 1; end > 0; end = piece.indexOf('\n', end) + 1) {
      feed(rest + piece.slice(start, end), true);
      [rest, start, isSkippingLine] = ['', end, false];
      picker.line++;
    }
    rest += piece.slice(start);
    if (isJsonLines && rest.length <= maxWholeLine) return;
    feed(rest, false);
    rest = '';
  }

  try {
    for await (const piece of pieces) {
      feedLines(piece);
      yield* picker.take(false);
      yield [checkpointAt(picker.line, settled)];
    }
    feed(rest, true);
    try {
      walk.end();
    } catch (error) {
      fail(error, '');
    }
  } catch (error) {
    // Yield the values from before the error first.
    yield* picker.take(false);
    throw error;
  }
  yield* picker.take(true);
}
