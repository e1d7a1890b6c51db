import { FORM_NAMES } from '@ids/inspect';
import { Option } from 'commander';
import { WrongCall } from './failure.js';
import { shown } from './output/escape.js';

export function fromOption(): Option {
  const description =
    "the form to read, where that is ambiguous, another library's short UUID, or a vendor's byte order";
  return new Option('--from <form>', description).choices(FORM_NAMES);
}

/** A message of `@ids/inspect`, with its option `from` written as our flag. */
export function withFlag(message: string): string {
  return message.replace(/with from$/, 'with --from');
}

/** Runs `build`, which prepares a search for `id`. An ID that it refuses is a wrong call. */
export function forSoughtId<Result>(id: string, build: () => Result): Result {
  try {
    return build();
  } catch (error) {
    const reason = withFlag((error as Error).message);
    // The library leaves out text that may hold an API key. `shown` gives the key's hint.
    throw new WrongCall(reason.replace(/got string of length \d+$/, () => `got "${shown(id)}"`));
  }
}
