import type { Command, Option } from 'commander';

/** Adds a subcommand. `usage` is its name followed by its arguments. */
export function addCommand(
  parent: Command,
  usage: string,
  summary: string,
  options: Option[] = [],
): Command {
  const command = parent.command(usage).description(summary);
  for (const option of options) command.addOption(option);
  return command;
}
