import { type InspectOptions, inspect, READABLE_LAYOUT_NAMES, type Reading } from '@ids/inspect';
import { type Command, Option } from 'commander';
import { invalid } from '../failure.js';
import { layoutOptions } from '../formats/snowflake.js';
import { forEachId, type InputFlags, inputOptions, type Rejection } from '../input/index.js';
import { jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { drawReadings } from '../output/reading.js';
import { formatReadings } from '../output/reading-json.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';
import { summarize } from './summary.js';

interface Flags extends InputFlags, InspectOptions {
  json?: boolean;
  summary?: boolean;
}

function readingsOf(id: string, options: InspectOptions): Reading[] {
  const readings = inspect(id, options);
  return readings.length > 0
    ? readings
    : invalid('fits no known format at its default size and alphabet');
}

function reportAsJson({ file, text, reason }: Rejection): void {
  stdout.line(toJson({ input: text, matches: [], error: reason, file }));
}

async function inspectAll(ids: string[], flags: Flags): Promise<void> {
  const options = { layout: flags.layout, epoch: flags.epoch };
  // Validate the options now, so that a bad option is not reported as a bad ID.
  inspect('', options);
  // Short words and numbers fit some format by chance, so they do not count as IDs.
  const isId = (id: string): boolean => id.length > 12 && inspect(id, options).length > 0;
  if (flags.summary) return summarize(ids, flags, options, isId);
  if (flags.json) {
    await forEachId(ids, flags, (id, { text }) => formatReadings(text, readingsOf(id, options)), {
      isId,
      report: reportAsJson,
    });
    return;
  }
  let drawn = 0;
  await forEachId(
    ids,
    flags,
    (id) => {
      const readings = drawReadings(id, readingsOf(id, options));
      return drawn++ === 0 ? readings : `\n${readings}`;
    },
    { isId },
  );
}

export function addInspect(program: Command): void {
  const options = [
    ...layoutOptions(READABLE_LAYOUT_NAMES),
    new Option('--summary', 'read the IDs as one column: print its format, time span and outliers'),
    jsonOption(),
    ...inputOptions(),
  ];
  addCommand(
    program,
    'inspect [id...]',
    'show the format of each ID, and when it was generated',
    options,
  ).action(inspectAll);
}
