import { FORM_NAMES, type FormName, type IdError, type SearchOptions } from '@ids/inspect';
import { Option } from 'commander';
import { WrongCall } from './failure.js';
import { shown } from './output/escape.js';
import { stderr } from './output/writer.js';

export function fromOption(): Option {
  const description =
    "the input's form; needed for short UUIDs, slim ObjectIds and vendor byte orders";
  return new Option('--from <form>', description).choices(FORM_NAMES);
}

/**
 * Rewrites a message from `@ids/inspect` to name a flag, such as `--from`, instead of its option.
 */
export function withFlag(message: string): string {
  return message.replace(/with (from|prefix)$/, 'with --$1');
}

/**
 * Calls `build`, which prepares a search for `id`. If the text is of no known format, calls it again
 * with `literal: true`, and says so on standard error.
 *
 * @throws {WrongCall} If the text is empty, is ambiguous, or does not match `--from`.
 */
export function buildSearch<Result>(
  id: string,
  from: FormName | undefined,
  build: (options: SearchOptions) => Result,
): Result {
  try {
    try {
      return build({ from });
    } catch (error) {
      if (from || (error as IdError).code !== 'INVALID_ID') throw error;
    }
    const result = build({ literal: true });
    stderr.line(`ids: ${shown(id)} is of no known format, so it is searched for literally`);
    return result;
  } catch (error) {
    const reason = withFlag((error as Error).message);
    // The library omits text that may contain an API key. `shown` prints the key's hint instead.
    throw new WrongCall(reason.replace(/got string of length \d+$/, () => `got "${shown(id)}"`));
  }
}
