import { checkRejectedRun, pool, take } from '@ids/core/format';
import { seal, toId } from './codec.js';
import { type LegidOptions, toSettings } from './options.js';

/**
 * Returns random hex digits. The first is never 0: base 62 would drop it, and every check digit
 * would move.
 */
function randomDigits(count: number): number[] {
  const digits = Array<number>(count);
  for (let rejected = 0; !digits[0]; rejected++) {
    checkRejectedRun(rejected);
    const at = take(count);
    for (let i = 0; i < count; i++) digits[i] = pool[at + i] & 15;
  }
  return digits;
}

/**
 * Returns an ID that `verifyId` accepts with the same `salt` and `step`.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`, `NO_SECURE_RANDOM`.
 * @example createIdSync() // 'b9pLPhDhScLMLO1S6uVK3oJS'
 */
export function createIdSync(options: LegidOptions = {}): string {
  const settings = toSettings(options);
  const digits = randomDigits(settings.digits);
  seal(digits, settings);
  return toId(digits);
}

/** The async form of `createIdSync`, as in the `legid` package. */
export async function createId(options?: LegidOptions): Promise<string> {
  return createIdSync(options);
}
