import type { Geometry } from './layout.js';
import type { SnowflakeParts } from './value.js';

const TWO_TO_32 = 0x1_0000_0000;
const words = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Parses the digits from `start` to `end`. Returns NaN if one is not a digit. */
function readDigits(text: string, start: number, end: number): number {
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >>> 0 > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

/**
 * The fast path of `parseSnowflake`. It computes in 32-bit halves, since each bigint operation
 * allocates. It returns `undefined` for an unusual or invalid ID, which the general path then
 * handles.
 */
export function parseDecimal(id: string, geometry: Geometry): SnowflakeParts | undefined {
  const { machineIdBits, sequenceBits, sequenceFirst } = geometry;
  const shift = machineIdBits + sequenceBits;
  if (id.length < 10 || id.length > 19 || shift > 30) return undefined;
  const billions = readDigits(id, 0, id.length - 9);
  const units = readDigits(id, id.length - 9, id.length);
  const low = (Math.imul(billions, 1e9) + units) >>> 0;
  // The double's error is a few thousand at most, and rounding to a multiple of 2^32 removes it.
  const high = Math.round((billions * 1e9 + units - low) / TWO_TO_32);
  const tick = high * (TWO_TO_32 / (1 << shift)) + (low >>> shift);
  const timestampMs = geometry.epoch + tick * geometry.timeUnitMs;
  if (!(timestampMs <= geometry.lastTime)) return undefined;
  words.setUint32(0, high);
  words.setUint32(4, low);
  return {
    id: words.getBigUint64(0),
    timestamp: new Date(timestampMs),
    timestampMs,
    machineId: (low >>> (sequenceFirst ? 0 : sequenceBits)) & geometry.maxMachineId,
    sequence: (low >>> (sequenceFirst ? machineIdBits : 0)) & geometry.maxSequence,
  };
}
