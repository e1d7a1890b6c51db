import { readBytes } from '@ids/inspect';
import { type Command, Option } from 'commander';
import { EXIT_INVALID_ID, invalid, markFailed } from '../failure.js';
import type { Format, Validator } from '../formats/format.js';
import { allFormats } from '../formats/index.js';
import {
  accepts,
  describeRejection,
  forEachId,
  type InputFlags,
  inputOptions,
  type Rejection,
} from '../input/index.js';
import { jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { stderr, stdout } from '../output/writer.js';
import { addCommand } from '../program.js';
import { createSeen } from '../seen.js';

interface Flags extends InputFlags {
  unique?: boolean;
  json?: boolean;
}

async function validate(format: Format, ids: string[], flags: Flags): Promise<void> {
  const made = format.validate.create(flags);
  const { check, test, fromBytes }: Validator = typeof made === 'function' ? { check: made } : made;
  const unit = ids.length > 0 ? 'argument' : 'line';
  const { file: files = ['-'], column: columns = [] } = flags;
  // A place packs a line number and a file index into one number, to avoid an object for each ID.
  const describe = (place: number): string =>
    `${unit} ${Math.floor(place / files.length)}${files.length > 1 ? ` of ${files[place % files.length]}` : ''}`;
  const seen = flags.unique ? createSeen(describe) : undefined;
  function toCanonical(id: string): string {
    const bytes = fromBytes && readBytes(id);
    return check(fromBytes && bytes ? fromBytes(bytes) : id);
  }
  let bad = 0;
  function report(found: Rejection): void {
    bad++;
    markFailed(EXIT_INVALID_ID);
    const rejection = format.isSecret ? { ...found, text: '(not shown)' } : found;
    const { file, line, column, text, reason } = rejection;
    stdout.line(
      flags.json
        ? toJson({ file, line, column, input: text, reason })
        : describeRejection(rejection),
    );
  }

  const count = await forEachId(
    ids,
    flags,
    (id, { line, column }, fileIndex) => {
      if (!seen && test?.(id)) return undefined;
      const canonical = toCanonical(id);
      // Look for duplicates only within a column: one row's owner may be another row's ID.
      const key = columns.length > 1 ? `${column} ${canonical}` : canonical;
      const first = seen?.(key, line * files.length + fileIndex);
      return first === undefined
        ? undefined
        : invalid(`a duplicate: it repeats ${describe(first)}`);
    },
    {
      takesColumns: true,
      readsNumbers: format.isNumber,
      isId: (id) => accepts(() => toCanonical(id)),
      report,
    },
  );
  if (process.stderr.isTTY)
    stderr.line(`${count.toLocaleString('en')} checked, ${bad.toLocaleString('en')} bad`);
}

export async function addValidate(program: Command): Promise<void> {
  const parent = addCommand(
    program,
    'validate',
    'report each invalid ID, with its line and the reason',
    [
      new Option(
        '-u, --unique',
        'also report duplicates within a column, among at most 10,000,000 IDs',
      ),
      new Option('--required', 'also report empty cells and nulls'),
      jsonOption(),
      ...inputOptions(),
    ],
  ).usage('<format> [options] [id...]');
  for (const [name, format] of await allFormats()) {
    const options = [
      ...(format.shapeOptions?.('validate') ?? []),
      ...(format.validate.options?.() ?? []),
    ];
    const command = addCommand(
      parent,
      `${name} [id...]`,
      format.validate.summary ?? format.summary,
      options,
    );
    command.action((ids: string[]) => {
      const flags = command.optsWithGlobals<Flags>();
      return validate(format, ids, flags);
    });
  }
}
