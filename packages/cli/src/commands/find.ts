import { FOUND_FORMATS, type FoundFormat, type FoundId, findIds, inspect } from '@ids/inspect';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { encodingOption } from '../input/flags.js';
import {
  CONTEXT_AFTER,
  CONTEXT_BEFORE,
  countLines,
  joinFlat,
  type Scanner,
  scanFiles,
} from '../input/text/scan.js';
import { jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';
import { createSeen } from '../seen.js';

interface Flags {
  format?: FoundFormat[];
  unique?: boolean;
  json?: boolean;
  encoding?: string;
}

const CASELESS: FoundFormat[] = ['uuid', 'ulid', 'objectid'];

function toFormats(text: string, earlier: FoundFormat[] = []): FoundFormat[] {
  const names = text.split(',') as FoundFormat[];
  if (names.every((name) => FOUND_FORMATS.includes(name))) return [...earlier, ...names];
  throw new InvalidArgumentError(`Allowed choices are ${FOUND_FORMATS.join(', ')}.`);
}

/** Returns the text to print for an ID. An API key is a secret, so only its hint is printed. */
function shownOf({ text, format }: FoundId): string {
  return format === 'apikey' ? `${inspect(text)[0].fields?.hint}` : text;
}

function timeOf({ text, format }: FoundId): string | undefined {
  // A Snowflake's time depends on its layout, which cannot be known from the text.
  const time =
    format === 'snowflake' ? undefined : inspect(text).find((each) => each.format === format)?.time;
  return time === undefined ? undefined : new Date(time).toISOString();
}

async function find(
  files: string[],
  { format: formats, unique, json, encoding }: Flags,
): Promise<void> {
  const seen = unique ? createSeen((line) => `line ${line}`) : undefined;
  let hasFound = false;

  function print(id: FoundId, file: string, line: number): void {
    hasFound = true;
    const { text, format } = id;
    if (seen?.(CASELESS.includes(format) ? text.toLowerCase() : text, line) !== undefined) return;
    stdout.line(
      json ? toJson({ id: shownOf(id), file, line, format, time: timeOf(id) }) : shownOf(id),
    );
  }

  /**
   * Returns a scanner for one file. Each chunk is searched together with the end of the previous
   * chunk, so that no ID is split, however long its line is.
   */
  function createScanner(file: string): Scanner {
    let kept = '';
    /**
     * An offset in `kept`. The IDs that end before it are already printed, and the lines counted.
     */
    let done = 0;
    let line = 1;
    return (chunk, isAtEnd) => {
      const text = joinFlat(kept, chunk.toString('latin1'));
      const limit = isAtEnd
        ? text.length
        : Math.max(done, text.lastIndexOf('\n'), text.length - CONTEXT_AFTER);
      let counted = done;
      for (const id of findIds(text, { formats })) {
        if (id.end <= done || id.end > limit) continue;
        if (json || seen) line += countLines(text, counted, id.end);
        counted = id.end;
        print(id, file, line);
      }
      if (json || seen) line += countLines(text, counted, limit);
      done = Math.min(limit, CONTEXT_BEFORE);
      kept = text.slice(limit - done);
    };
  }

  await scanFiles(files, encoding, createScanner, () => hasFound);
}

export function addFind(program: Command): void {
  const formats = new Option(
    '--format <names>',
    'find only these formats, comma-separated; snowflake is off unless listed',
  );
  addCommand(program, 'find [file...]', 'print each ID in a log, or in any text', [
    formats.choices(FOUND_FORMATS).argParser(toFormats),
    new Option('-u, --unique', 'print each ID only once'),
    jsonOption(),
    encodingOption(),
  ]).action(find);
}
