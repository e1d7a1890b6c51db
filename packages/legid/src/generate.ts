import { checkRejectedRun, pool, take } from '@ids/core/format';
import { seal, toId } from './codec.js';
import { type LegidOptions, toSettings } from './options.js';

/** The first is never 0: it would be lost in base 62, and every check digit would move. */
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
 * An ID that `verifyId` accepts with the same `salt` and `step`.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`, `NO_SECURE_RANDOM`.
 * @example createIdSync() // 'e3N4BRJW2d'
 */
export function createIdSync(options: LegidOptions = {}): string {
  const settings = toSettings(options);
  const digits = randomDigits(settings.digits);
  seal(digits, settings);
  return toId(digits);
}

/** `createIdSync` behind a promise, as the `legid` package has it. */
export async function createId(options?: LegidOptions): Promise<string> {
  return createIdSync(options);
}
