import { encodeUuid, type Formatter, HEX_CODES, startingWith, uuidV7Bytes } from '@ids/core/format';

/** The time, the version, the variant and all but the counter's last six bits. */
const HEAD_LENGTH = 24;

let lastTime = -1;
let lastRun = 0;
let first = '';
let withHead: Formatter | undefined;

/**
 * Formats a version 7 UUID from its fields. In a burst, runs of 64 UUIDs have the same head, which is
 * formatted once.
 */
export function v7Text(time: number, counter: number, random: Uint8Array, from: number): string {
  if (time !== lastTime || counter >> 6 !== lastRun) {
    lastTime = time;
    lastRun = counter >> 6;
    withHead = undefined;
    first = encodeUuid(uuidV7Bytes(time, counter, random, from));
    return first;
  }
  withHead ??= startingWith(first.slice(0, HEAD_LENGTH));
  const h = HEX_CODES;
  const b = random[from + 1];
  const c = random[from + 2];
  const d = random[from + 3];
  const e = random[from + 4];
  const f = random[from + 5];
  // biome-ignore format: the counter's last six bits and two random ones, then five random bytes
  return withHead(
    h[(counter >> 2) & 15], h[((counter & 3) << 2) | (random[from] & 3)],
    h[b >> 4], h[b & 15], h[c >> 4], h[c & 15], h[d >> 4], h[d & 15],
    h[e >> 4], h[e & 15], h[f >> 4], h[f & 15],
  );
}
