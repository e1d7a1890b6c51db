import { postgresFunctions } from '@ids/sql';
import { Argument, type Command, Option } from 'commander';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';
import { addRekey } from './rekey.js';

export function addSql(program: Command): void {
  const sql = addCommand(
    program,
    'sql',
    "SQL that defines the ID functions, or changes a table's key",
    [new Option('--schema <name>', 'where the functions are (default: ids)')],
  )
    .addArgument(new Argument('<database>').choices(['postgres']))
    .action((_: string, { schema }: { schema?: string }) =>
      stdout.line(postgresFunctions({ schema }).trimEnd()),
    );
  addRekey(sql);
}
