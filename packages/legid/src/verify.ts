import { seal, toDigits } from './codec.js';
import { digitsFor, type LegidOptions, MAX_LENGTH, toSettings } from './options.js';

/** The length that `legid` makes by default. */
const LEAST_LENGTH = 10;

/**
 * Returns whether `id` has the right check digits. With `approximateLength`, it must have exactly
 * the number of hex digits that this implies. Without it, it must have at least as many as an
 * ID of length 10. Returns false for an invalid ID of any type.
 *
 * @throws {IdError} `INVALID_SIZE` or `INVALID_OPTION`, for bad options only.
 */
export function verifyIdSync(id: unknown): boolean;
export function verifyIdSync(id: unknown, options?: LegidOptions): boolean;
export function verifyIdSync(id: unknown, options: LegidOptions = {}): boolean {
  const settings = toSettings(options, MAX_LENGTH);
  const digits = toDigits(id);
  const { length } = digits;
  const fits =
    options.approximateLength === undefined
      ? length >= digitsFor(LEAST_LENGTH) && length <= digitsFor(MAX_LENGTH)
      : length === settings.digits;
  return fits && length > settings.step && seal(digits, settings);
}

/** The async form of `verifyIdSync`, as in `legid`. A promise is truthy, so filter with `verifyIdSync`. */
export function verifyId(id: unknown): Promise<boolean>;
export function verifyId(id: unknown, options?: LegidOptions): Promise<boolean>;
export async function verifyId(id: unknown, options?: LegidOptions): Promise<boolean> {
  return verifyIdSync(id, options);
}
