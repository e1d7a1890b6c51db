import { createRequire } from 'node:module';
import type { RekeyOptions } from '@ids/sql/rekey';
import { type Command, Option } from 'commander';
import { EXIT_WRONG_CALL, markFailed } from '../failure.js';
import { escapeControls } from '../output/escape.js';
import { registerNames } from '../output/keys.js';
import { stderr, stdout } from '../output/writer.js';
import { addCommand } from '../program.js';
import { splitUrl, type Target } from '../psql-url.js';

type Flags = Omit<RekeyOptions, 'table'> & { url?: string };

/** An error message may quote a URL that was passed to a mistyped flag, or as the table. */
function hidePasswords(message: string): string {
  return message.replace(/(:\/\/[^:/@\s]*:).*@/g, '$1***@').replace(/(password=)\S+/gi, '$1***');
}

function targetOf(url: string | undefined): Target | undefined {
  if (url !== undefined) return splitUrl(url, '--url');
  const { DATABASE_URL } = process.env;
  return DATABASE_URL ? splitUrl(DATABASE_URL, 'DATABASE_URL') : undefined;
}

async function run(table: string, { url, ...options }: Flags): Promise<void> {
  const { planOver }: typeof import('../planner.js') = createRequire(__filename)('./planner.cjs');
  try {
    const plan = await planOver(targetOf(url), { table, ...options });
    await stdout.line(plan.trimEnd());
  } catch (error) {
    markFailed(EXIT_WRONG_CALL);
    // The planner's error has one line for each object, with flags whose names must stay whole.
    const message = hidePasswords((error as Error).message);
    registerNames([message]);
    for (const line of message.split('\n')) stderr.line(`ids: ${escapeControls(line.trim())}`);
  }
}

function collect(value: string, values: string[] = []): string[] {
  return [...values, value];
}

export function addRekey(sql: Command): void {
  const { outputError } = sql.configureOutput();
  sql.configureOutput({ outputError: (text, write) => outputError?.(hidePasswords(text), write) });
  addCommand(
    sql,
    'rekey <table>',
    "a plan that changes a PostgreSQL table's key; it only reads the database",
    [
      new Option('--to <form>', "the new key's form")
        .choices(['uuid', 'typeid', 'ulid'])
        .makeOptionMandatory(),
      new Option('--time <column>', "for an integer key: the column with each row's time"),
      new Option(
        '--time-zone <name>',
        'the zone of a --time column that has none, such as Asia/Tokyo (default: UTC)',
      ),
      new Option(
        '--namespace <uuid>',
        'for an integer key: a UUID of your own, from which the new keys are computed',
      ),
      new Option('--prefix <text>', "a TypeID's prefix"),
      new Option(
        '--also <table.column>',
        'a column that refers to the key with no foreign key; may be repeated',
      ).argParser(collect),
      new Option(
        '--by-hand <object>',
        'an object whose definition you will edit in the plan, named as in the error; may be repeated',
      ).argParser(collect),
      new Option(
        '--keep <object>',
        'an object or a column to leave as it is, named as in the error; may be repeated',
      ).argParser(collect),
      new Option(
        '--url <url>',
        "the database, for psql (default: DATABASE_URL, then psql's own defaults)",
      ),
    ],
  ).action((table: string, _: unknown, command: Command) => run(table, command.optsWithGlobals()));
}
