// Hints for error messages.

/**
 * Returns a hint to append to an error, if an ID that starts with `-` may have been parsed as an
 * option.
 */
export function hyphenHint(): string {
  const args = process.argv.slice(2);
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  // Real options are either all lower case, or shorter than the shortest URL-safe ID.
  return options.some((word) => /^-[\w-]{15,}$/.test(word) && !/^--[a-z-]+$/.test(word))
    ? ' (put -- before an ID that starts with -)'
    : '';
}

const OUTSIDE_SPAN = /^(time|epoch) must be an integer from (-?\d+) to (\d+); got (-?\d+)$/;

/** If the message is about a time that is out of range, replaces its milliseconds with dates. */
function withDates(message: string): string {
  const [, name, ...times] = OUTSIDE_SPAN.exec(message) ?? [];
  const [first, last, given] = times.map((ms) => new Date(Number(ms)).toJSON() ?? ms);
  return name ? `${name} must be from ${first} to ${last}; got ${given}` : message;
}

/** Rewrites a library's message for the command line: with flags for options, and dates for times. */
export function inCommandTerms(message: string): string {
  return withDates(message)
    .replace(/pass one of `alphabets`, such as alphabets\.(\w+)/, 'use a preset, as in --preset $1')
    .replace('set allowWeakSecret: true', 'pass --allow-weak-secret')
    .replace(/new Date\((\d+)\)/, (_, time) => `--epoch ${new Date(Number(time)).toJSON()}`);
}
