import { type Command, Option } from 'commander';
import type { Format } from '../formats/format.js';
import { jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { showProgress } from '../output/progress.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';
import { toCount } from '../values.js';

interface Flags {
  number: number;
  json?: boolean;
}

async function write(
  { create, fields }: NonNullable<Format['generate']>,
  flags: Flags,
): Promise<void> {
  const { number, json } = flags;
  const next = create(flags);
  /** Writes IDs until the output buffer is full, and returns the total written so far. */
  function fill(start: number): number {
    let done = start;
    for (; done < number && !stdout.isFull; done++) {
      const id = next();
      stdout.line(json ? toJson({ id, ...fields?.(id, flags) }) : id);
    }
    return done;
  }
  for (let done = fill(0); done < number; done = fill(done)) {
    await stdout.flush();
    showProgress(done, number);
  }
}

/** Adds the command `ids <format>`. */
export function addGenerate(program: Command, name: string, format: Format): void {
  const { summary, shapeOptions, generate, extend } = format;
  const options = generate && [
    new Option('-n, --number <count>', 'how many IDs to generate').argParser(toCount).default(1),
    ...(shapeOptions?.('generate') ?? []),
    ...(generate.options?.() ?? []),
    jsonOption(),
  ];
  const command = addCommand(program, name, summary, options).helpGroup('Formats:');
  if (generate) command.action(() => write(generate, command.opts<Flags>()));
  extend?.(command);
}
