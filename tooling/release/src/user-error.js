/** A mistake in the command or in the user's files. It is printed without a stack trace. */
export class UserError extends Error {}

/**
 * Runs a command with this process's arguments, and prints its result. It exits with status 2 on a `UserError`.
 *
 * @param {string} name
 * @param {(args: string[]) => string} command
 * @returns {void}
 */
export function runCommand(name, command) {
  try {
    // npm removes the `--` that ends its own options, but pnpm passes it on.
    console.log(command(process.argv.slice(2).filter((arg) => arg !== '--')));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.error(`${name}: ${error.message}`);
    process.exit(2);
  }
}
