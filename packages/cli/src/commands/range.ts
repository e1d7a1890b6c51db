import type { Time } from '@ids/core';
import { type Command, Option } from 'commander';
import { WrongCall } from '../failure.js';
import { allFormats } from '../formats/index.js';
import { jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';
import { TIME_FORMS, toTime } from '../values.js';

interface Flags {
  from: Time;
  to: Time;
  json?: boolean;
}

function timeOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser(toTime).makeOptionMandatory();
}

export async function addRange(program: Command): Promise<void> {
  const parent = addCommand(
    program,
    'range',
    'print the lowest and highest ID of a time range, for BETWEEN',
    [
      timeOption(
        '--from <time>',
        `the first instant: ${TIME_FORMS}, or Unix milliseconds (seconds for objectid)`,
      ),
      timeOption('--to <time>', 'the last instant, with its time of day'),
      jsonOption(),
    ],
  ).usage('<format> --from <time> --to <time> [options]');
  for (const [name, { range }] of await allFormats()) {
    if (!range) continue;
    const command = addCommand(parent, name, range.summary, range.options?.());
    command.action(() => {
      const flags = command.optsWithGlobals<Flags>();
      const [lower, upper] = range.bounds(flags.from, flags.to, flags);
      // Compare the bounds instead of the times, because the times may be in different units. The
      // padding is for decimal IDs, which vary in length.
      if (lower.padStart(upper.length, '0') > upper.padStart(lower.length, '0')) {
        throw new WrongCall('--from is after --to');
      }
      stdout.line(flags.json ? toJson({ lower, upper }) : `${lower}\n${upper}`);
    });
  }
}
