import { createRequire } from 'node:module';
import type { RekeyOptions } from '@ids/sql/rekey';
import { type Command, Option } from 'commander';
import { EXIT_WRONG_CALL, markFailed, WrongCall } from '../failure.js';
import { escapeControls } from '../output/escape.js';
import { stderr, stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

type Flags = Omit<RekeyOptions, 'table'> & { url?: string };

/** A URL can reach a message through a mistyped flag, or in the place of the table. */
function hidePasswords(message: string): string {
  return message.replace(/(:\/\/[^:/@\s]*:).*@/g, '$1***@').replace(/(password=)\S+/gi, '$1***');
}

/** The driver would take part of a password for the host or the database, and name it in an error. */
function checkUrl(url: string, source: string): string {
  if (/^postgres(?:ql)?:\/\/[^/?#]*(?:[/?][^@#]*)?$/.test(url)) return url;
  throw new WrongCall(
    `${source} must be a postgres:// URL. Percent-encode each / ? # and @ in its password or its query.`,
  );
}

async function run(table: string, { url, ...options }: Flags): Promise<void> {
  const { DATABASE_URL } = process.env;
  const address =
    url !== undefined
      ? checkUrl(url, '--url')
      : DATABASE_URL && checkUrl(DATABASE_URL, 'DATABASE_URL');
  const { planOver }: typeof import('../planner.js') = createRequire(__filename)('./planner.cjs');
  try {
    await stdout.line((await planOver(address || undefined, { table, ...options })).trimEnd());
  } catch (error) {
    markFailed(EXIT_WRONG_CALL);
    // A refusal has a line for each object that is in the way.
    for (const line of hidePasswords((error as Error).message).split('\n'))
      stderr.line(`ids: ${escapeControls(line)}`);
  }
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
        '--namespace <uuid>',
        'for an integer key: a UUID of your own, from which the new keys are computed',
      ),
      new Option('--prefix <text>', "a TypeID's prefix"),
      new Option(
        '--also <table.column>',
        'a column that refers to the key with no foreign key; may be repeated',
      ).argParser((column, columns: string[] = []) => [...columns, column]),
      new Option('--url <url>', 'the database (default: DATABASE_URL, then the PG… variables)'),
    ],
  ).action((table: string, _: unknown, command: Command) => run(table, command.optsWithGlobals()));
}
