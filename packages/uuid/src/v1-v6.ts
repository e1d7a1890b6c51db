import {
  checkInteger,
  checkOptions,
  generation,
  isBytes,
  refuse,
  toMilliseconds,
} from '@ids/core/format';
import { emit, fromByteArray, randomOf } from './bytes.js';
import {
  FIRST_TIME,
  type Gregorian,
  LAST_TIME,
  STEPS_PER_MS,
  toSteps,
  writeSteps,
} from './gregorian.js';
import type { Version1Options, Version6Options } from './types.js';

let lastTime = 0;
let lastStep = 0;
/** Version 1's clock sequence and node, in the last eight of 16 bytes. */
let identity: Uint8Array | undefined;
let drawnIn = 0;

function randomIdentity(options: Version1Options): Uint8Array {
  const bytes = randomOf(options);
  // The multicast bit tells a random node from a real MAC address (RFC 9562, section 6.10).
  bytes[10] |= 1;
  return bytes;
}

function fromClock(version: Gregorian): Uint8Array {
  const time = toMilliseconds(Date.now(), LAST_TIME, FIRST_TIME);
  const step = time === lastTime ? (lastStep + 1) % STEPS_PER_MS : 0;
  // A time that may have been used before needs a new identity (RFC 9562, section 5.1).
  const mayRepeat = time <= lastTime && step === 0;
  const kept = identity && !mayRepeat && drawnIn === generation() ? identity : randomIdentity({});
  const bytes = version === 1 ? kept.slice() : randomIdentity({});
  identity = kept;
  drawnIn = generation();
  lastTime = time;
  lastStep = step;
  return writeSteps(bytes, toSteps(time, step), version);
}

function fromOptions(options: Version1Options, version: Gregorian): Uint8Array {
  const { msecs, nsecs, clockseq, node } = checkOptions(options);
  if ((msecs ?? nsecs ?? clockseq ?? node ?? options.random ?? options.rng) === undefined) {
    return fromClock(version);
  }
  const time = toMilliseconds(msecs ?? Date.now(), LAST_TIME, FIRST_TIME);
  const step = checkInteger(nsecs ?? 0, 'nsecs', 0, STEPS_PER_MS - 1);
  const bytes = randomIdentity(options);
  const sequence = clockseq ?? ((bytes[8] << 8) | bytes[9]) & 0x3fff;
  bytes[8] = checkInteger(sequence, 'clockseq', 0, 0x3fff) >> 8;
  bytes[9] = sequence;
  const address = fromByteArray(node ?? bytes.subarray(10));
  if (!isBytes(address) || address.length !== 6) refuse('INVALID_OPTION', 'node', '6 bytes', node);
  bytes.set(address, 10);
  return writeSteps(bytes, toSteps(time, step), version);
}

/**
 * A UUID of the time and a random node, which stays the same until the clock goes back.
 *
 * @throws {IdError} `INVALID_OPTION`, `INVALID_TIME`, `INSUFFICIENT_BYTES`, `NO_SECURE_RANDOM`.
 */
export function v1(options?: Version1Options, buffer?: undefined, offset?: number): string;
export function v1<Buffer extends Uint8Array = Uint8Array>(
  options: Version1Options | undefined,
  buffer: Buffer,
  offset?: number,
): Buffer;
export function v1(
  options?: Version1Options,
  buffer?: Uint8Array,
  offset?: number,
): string | Uint8Array {
  return emit(() => fromOptions(options ?? {}, 1), buffer, offset);
}

/** As `v1`, with the time's high bits first so that it sorts, and a fresh node each time. */
export function v6(options?: Version6Options, buffer?: undefined, offset?: number): string;
export function v6<Buffer extends Uint8Array = Uint8Array>(
  options: Version6Options | undefined,
  buffer: Buffer,
  offset?: number,
): Buffer;
export function v6(
  options?: Version6Options,
  buffer?: Uint8Array,
  offset?: number,
): string | Uint8Array {
  return emit(() => fromOptions(options ?? {}, 6), buffer, offset);
}
