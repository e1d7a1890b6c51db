// Times go through whole numbers: a zone would shift them, and a double would round them.
import { raiseIf } from './function.js';

const HOUR_MS = 3_600_000;
/** From 1970 to 2000, where PostgreSQL counts from. */
const POSTGRES_EPOCH_US = 946_684_800_000_000;

/** 2^48 ms after 1970. */
export const END_OF_TIME = '10889-08-02 05:31:50.656+00';

/** The statement that returns the variable `ms` as a time. Whole hours keep the product exact. */
export function returnTime(): string {
  return `RETURN timestamptz 'epoch' + ((ms / ${HOUR_MS}) * interval '1 hour'
    + (ms % ${HOUR_MS}) * interval '1 millisecond')`;
}

/**
 * Statements that check the argument `at`, and set the variable `us` to its Unix microseconds.
 *
 * @param ifOutside - What to do first with a time that no ID can hold. It may return.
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

/** The first eight bytes of a version 7 UUID of the time `us`, which end in these 12 bits. */
export function version7Head(twelveBits: string): string {
  return `int8send(((us / 1000) << 16) | ${0x7000} | (${twelveBits}))`;
}
