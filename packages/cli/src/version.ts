import type { Command } from 'commander';
import { version } from '../package.json';

function addBelow(command: Command): void {
  // Scripts rely on the exit status of these commands, so `--version` must not make them exit with
  // 0.
  if (['validate', 'find', 'grep'].includes(command.name())) return;
  const hasOwn = command.options.some(({ long }) => long === '--version');
  if (command.commands.length === 0) command.version(version, hasOwn ? '-V' : '-V, --version');
  command.commands.forEach(addBelow);
}

/**
 * Makes `--version` and `-V` print the version, and returns the arguments to parse. After a
 * command, the flag must be a whole argument, because Commander would treat an ID that starts with
 * `-V` as the flag.
 */
export function addVersion(program: Command, args: string[]): string[] {
  if (/^(?:-|help$)/.test(args[0] ?? '-')) {
    program.version(version);
    return args;
  }
  if (args.some((word) => /^-V./.test(word))) return args;
  if (args.includes('-V') || args.includes('--version')) program.commands.forEach(addBelow);
  // `ids uuid --version 7` selects a UUID version. Without a value, it asks for the CLI's version.
  const isBare = args[0] === 'uuid' && args.indexOf('--version') === args.length - 1;
  return isBare && args.at(-2) !== '--name' ? [...args.slice(0, -1), '-V'] : args;
}
