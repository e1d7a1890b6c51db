// Times are converted through integers, because a time zone would shift them and a double would
// round them.
import { raiseIf } from './function.js';

const HOUR_MS = 3_600_000;
/** The microseconds from 1970 to PostgreSQL's epoch, the start of 2000. */
const POSTGRES_EPOCH_US = 946_684_800_000_000;

/** 2^48 ms after 1970. */
const END_OF_TIME = '10889-08-02 05:31:50.656+00';

/**
 * The statement that returns the variable `ms` as a timestamp. Whole hours are added separately, so
 * that the multiplication is exact.
 */
export function returnTime(): string {
  return `RETURN timestamptz 'epoch' + ((ms / ${HOUR_MS}) * interval '1 hour'
    + (ms % ${HOUR_MS}) * interval '1 millisecond')`;
}

/**
 * Statements that check the argument `at`, and set the variable `us` to its Unix microseconds.
 *
 * @param ifOutside - Statements to run before the error, if the time is out of range. They may return.
 */
export function readTime(ifOutside = ''): string[] {
  return [
    raiseIf(
      `at < 'epoch' OR at >= '${END_OF_TIME}'`,
      'time',
      'from 1970 to 2^48-1 ms later',
      "(at AT TIME ZONE 'UTC')",
    ).replace('THEN', `THEN${ifOutside}`),
    `us := ('x' || encode(timestamptz_send(at), 'hex'))::bit(64)::bigint + ${POSTGRES_EPOCH_US}`,
  ];
}

/**
 * An expression for the first eight bytes of a version 7 UUID: the time in the variable `us`, the
 * version, and `twelveBits`.
 */
export function version7Head(twelveBits: string): string {
  return `int8send(((us / 1000) << 16) | ${0x7000} | (${twelveBits}))`;
}
