import { postgresFunctions } from '@ids/sql';
import { Argument, type Command, Option } from 'commander';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

export function addSql(program: Command): void {
  addCommand(program, 'sql', 'SQL that defines the ID functions in a database', [
    new Option('--schema <name>', 'where they go (default: ids)'),
  ])
    .addArgument(new Argument('<database>').choices(['postgres']))
    .action((_: string, { schema }: { schema?: string }) =>
      stdout.line(postgresFunctions({ schema }).trimEnd()),
    );
}
