import { getHeapStatistics } from 'node:v8';
import { readBytes } from '@ids/inspect';
import { type Command, Option } from 'commander';
import { invalid, WrongCall } from '../failure.js';
import type { Format, Validator } from '../formats/format.js';
import { allFormats } from '../formats/index.js';
import { describeRefusal, forEachId, type InputFlags, inputOptions } from '../input/index.js';
import { jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { stderr, stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

interface Flags extends InputFlags {
  unique?: boolean;
  json?: boolean;
}

const MAX_UNIQUE = 10_000_000;
/** V8 counts its young generation in the heap's limit, though nothing stays there. */
const YOUNG_BYTES = 48 * 2 ** 20;
/** What an entry costs beside its characters, with room for the Map to double. */
const ENTRY_BYTES = 120;

/** Gives a check that refuses an ID it has seen. It ends the run rather than exhaust the heap. */
function createRepeatCheck(unit: string): (id: string, line: number) => void {
  const firstLines = new Map<string, number>();
  let bytesLeft = 0.75 * (getHeapStatistics().heap_size_limit - YOUNG_BYTES);
  return (id, line) => {
    const first = firstLines.get(id);
    if (first !== undefined) invalid(`a duplicate: it repeats ${unit} ${first}`);
    bytesLeft -= ENTRY_BYTES + 2 * id.length;
    if (firstLines.size === MAX_UNIQUE || bytesLeft < 0) {
      const limit = `${firstLines.size.toLocaleString('en')} IDs${bytesLeft < 0 ? ' in this heap' : ''}`;
      throw new WrongCall(
        `${unit} ${line}: --unique has reached its limit of ${limit}; for more, use sort | uniq -d`,
      );
    }
    // A copy, since a slice would keep the whole block of input alive.
    firstLines.set(Buffer.from(id).toString(), line);
  };
}

async function validate(format: Format, ids: string[], flags: Flags): Promise<void> {
  const made = format.validate.create(flags);
  const { check, test, fromBytes }: Validator = typeof made === 'function' ? { check: made } : made;
  const checkRepeat = flags.unique
    ? createRepeatCheck(ids.length > 0 ? 'argument' : 'line')
    : undefined;
  let bad = 0;
  const count = await forEachId(
    ids,
    flags,
    (id, { line }) => {
      if (!checkRepeat && test?.(id)) return undefined;
      const bytes = fromBytes && readBytes(id);
      const canonical = check(fromBytes && bytes ? fromBytes(bytes) : id);
      checkRepeat?.(canonical, line);
      return undefined;
    },
    (found) => {
      bad++;
      const refusal = format.isSecret ? { ...found, text: '(not shown)' } : found;
      const { line, text, reason } = refusal;
      stdout.line(flags.json ? toJson({ line, input: text, reason }) : describeRefusal(refusal));
    },
  );
  if (process.stderr.isTTY)
    stderr.line(`${count.toLocaleString('en')} checked, ${bad.toLocaleString('en')} bad`);
}

export async function addValidate(program: Command): Promise<void> {
  const parent = addCommand(program, 'validate', 'name each bad ID, with its line and the reason', [
    new Option(
      '-u, --unique',
      'find repeats too, among at most 10,000,000 IDs (fewer in a small heap)',
    ),
    jsonOption(),
    ...inputOptions(),
  ]).usage('<format> [options] [id...]');
  for (const format of await allFormats()) {
    const options = [...(format.shapeOptions?.() ?? []), ...(format.validate.options?.() ?? [])];
    const command = addCommand(parent, `${format.name} [id...]`, format.summary, options);
    command.action((ids: string[]) => {
      const flags = command.optsWithGlobals<Flags>();
      return validate(format, ids, flags);
    });
  }
}
