import { checkRejectedRun, fromCodes, lowDigit, pool, take } from '@ids/core/format';
import { hexToId, interleave } from './codec.js';
import { type LegidOptions, toSettings } from './options.js';

/** The first is never 0: it would be lost in base 62, and every check digit would move. */
function randomDigits(count: number): string {
  const codes: number[] = [];
  for (let rejected = 0; codes.length < count; ) {
    const digit = pool[take(1)] & 15;
    if (digit > 0 || codes.length > 0) codes.push(lowDigit(digit));
    else checkRejectedRun(++rejected);
  }
  return fromCodes(codes);
}

/**
 * An ID that `verifyId` accepts with the same `salt` and `step`.
 *
 * @throws {IdError} `INVALID_SIZE`, `INVALID_OPTION`, `NO_SECURE_RANDOM`.
 * @example createIdSync() // 'e3N4BRJW2d'
 */
export function createIdSync(options: LegidOptions = {}): string {
  const settings = toSettings(options);
  const { digits, step } = settings;
  const random = randomDigits(digits - Math.floor(digits / step));
  return hexToId(interleave(random, digits, settings));
}

/** `createIdSync` behind a promise, as the `legid` package has it. */
export async function createId(options?: LegidOptions): Promise<string> {
  return createIdSync(options);
}
