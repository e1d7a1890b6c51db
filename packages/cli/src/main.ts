#!/usr/bin/env node
import { IdError } from '@ids/core';
import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { addGenerate } from './commands/generate.js';
import { EXIT_WRONG_CALL, markFailed } from './failure.js';
import { formats } from './formats/index.js';
import { hyphenHint, inCommandTerms } from './hints.js';
import { escapeControls } from './output/escape.js';
import { clearProgress } from './output/progress.js';
import { stderr, stdout } from './output/writer.js';
import { checkTimes } from './times.js';

const EXAMPLES = `
Examples:
  ids uuid v7 -n 5
  ids inspect 175928847299117063
  ids inspect --summary --file orders.csv --column id
  ids validate ulid --unique --file orders.csv --column id
  ids grep 01ARZ3NDEKTSV4RRFFQ69G5FAV app.log

Exit status: 0 on success; 1 if an ID is invalid, or none is found;
2 for a usage error, or input that could not all be read.`;

type Entry = [name: string, add: (program: Command) => Promise<void>];

const commands: Entry[] = [
  ...Object.entries(formats).map(
    ([name, load]): Entry => [name, async (program) => addGenerate(program, name, await load())],
  ),
  ['inspect', async (program) => (await import('./commands/inspect.js')).addInspect(program)],
  ['validate', async (program) => (await import('./commands/validate.js')).addValidate(program)],
  ['convert', async (program) => (await import('./commands/convert.js')).addConvert(program)],
  ['find', async (program) => (await import('./commands/find.js')).addFind(program)],
  ['grep', async (program) => (await import('./commands/grep.js')).addGrep(program)],
  ['pattern', async (program) => (await import('./commands/pattern.js')).addPattern(program)],
  ['range', async (program) => (await import('./commands/range.js')).addRange(program)],
  ['entropy', async (program) => (await import('./commands/entropy.js')).addEntropy(program)],
  ['sql', async (program) => (await import('./commands/sql.js')).addSql(program)],
  [
    'completions',
    async (program) => (await import('./commands/completions.js')).addCompletions(program),
  ],
];

async function createProgram(): Promise<Command> {
  const program = new Command('ids')
    .description('Generate, inspect, validate and convert IDs.')
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      // The only line break in Commander's errors is the one before a suggestion.
      outputError: (text) =>
        stderr.line(
          `ids: ${escapeControls(
            text
              .replace(/^error: /, '')
              .trimEnd()
              .replace('\n(Did', ' (Did'),
          )}${hyphenHint()}`,
        ),
    })
    .hook('preAction', async (_, command) =>
      checkTimes(command.optsWithGlobals(), (await formats[command.name()]?.())?.timeUnit),
    )
    .addHelpText('after', EXAMPLES);
  // Commander looks for the program's options after a command too. There it would take `uuid
  // --version 7`, or an ID that starts with `-V`, for this flag.
  if (/^(?:-|help$)/.test(process.argv[2] ?? '-')) program.version(version);
  // Loading and building every command is slow. Only help, suggestions and completions need them all.
  const named = commands.filter(([name]) => name === process.argv[2] && name !== 'completions');
  for (const [, add] of named.length > 0 ? named : commands) await add(program);
  return program;
}

function fail(error: NodeJS.ErrnoException): void {
  // The reader has closed the pipe, as `| head` does. That is not an error.
  if (error.code === 'EPIPE') return;
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) markFailed(EXIT_WRONG_CALL);
    return;
  }
  markFailed(EXIT_WRONG_CALL);
  stderr.line(
    `ids: ${escapeControls(inCommandTerms(error.message))}${error instanceof IdError ? ` (${error.code})` : ''}${hyphenHint()}`,
  );
}

async function main(): Promise<void> {
  // Stack traces are never shown, and capturing one for each bad line would cost more than the
  // validation.
  Error.stackTraceLimit = 0;
  // Write errors are handled in the write callbacks. Without a listener, they would also crash the
  // process.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  const program = await createProgram();
  await program.parseAsync(process.argv.slice(2), { from: 'user' }).catch(fail);
  await stdout.flush().catch(fail);
  clearProgress();
  await stderr.flush();
}

main();
