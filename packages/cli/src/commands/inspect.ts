import type { Command } from 'commander';
import { invalid } from '../failure.js';
import type { Match } from '../formats/format.js';
import { formats } from '../formats/index.js';
import { forEachId, type InputFlags, inputOptions, type Refusal } from '../input/index.js';
import { jsonOption } from '../options.js';
import { toJson } from '../output/escape.js';
import { drawReadings } from '../output/reading.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

interface Flags extends InputFlags {
  json?: boolean;
}

type NamedMatch = Match & { format: string };

function matchesOf(id: string, flags: Flags): NamedMatch[] {
  const matches = formats.flatMap(({ name, inspect }) =>
    (inspect?.read(id, flags) ?? []).map((match) => ({ ...match, format: name })),
  );
  if (matches.length === 0) invalid('fits no known format at its default size and alphabet');
  return matches.sort((a, b) => b.rank - a.rank);
}

function toRecord({ format, title, time, fields, spellings, note }: NamedMatch): object {
  return {
    format,
    time: time === undefined ? undefined : new Date(time).toISOString(),
    ...fields,
    description: title,
    spellings,
    note,
  };
}

function reportAsJson({ text, reason }: Refusal): void {
  stdout.line(toJson({ input: text, matches: [], error: reason }));
}

async function inspect(ids: string[], flags: Flags): Promise<void> {
  // Reading nothing refuses a bad option before any ID is blamed for it.
  for (const format of formats) format.inspect?.read('', flags);
  if (flags.json) {
    await forEachId(
      ids,
      flags,
      (id, { text }) => toJson({ input: text, matches: matchesOf(id, flags).map(toRecord) }),
      reportAsJson,
    );
    return;
  }
  let drawn = 0;
  await forEachId(ids, flags, (id) => {
    const readings = drawReadings(id, matchesOf(id, flags));
    return drawn++ === 0 ? readings : `\n${readings}`;
  });
}

export function addInspect(program: Command): void {
  const options = [
    ...formats.flatMap((format) => format.inspect?.options?.() ?? []),
    jsonOption(),
    ...inputOptions(),
  ];
  addCommand(
    program,
    'inspect [id...]',
    'say what each ID is, and when it was made',
    options,
  ).action(inspect);
}
