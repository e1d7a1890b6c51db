import { generation, randomBytes } from '@ids/core/format';
import { SnowflakeGenerator } from './generator.js';
import { MAX_MACHINE_ID } from './layout.js';

// A reseed may draw a machine ID that was drawn before, and must then find where it left off.
const generators = /* @__PURE__ */ new Map<number, SnowflakeGenerator>();
let current: SnowflakeGenerator | undefined;
let drawnIn = 0;

function drawGenerator(): SnowflakeGenerator {
  const [high, low] = randomBytes(2);
  const machineId = ((high << 8) | low) & MAX_MACHINE_ID;
  const generator = generators.get(machineId) ?? new SnowflakeGenerator({ machineId });
  generators.set(machineId, generator);
  return generator;
}

/**
 * A Snowflake in decimal, in the default layout, with a random machine ID. For one process only:
 * two processes draw the same machine ID once in 1,024 times.
 *
 * @throws {IdError} `CLOCK_BACKWARDS`, `CLOCK_STALLED`, `INVALID_TIME`, `NO_SECURE_RANDOM`.
 */
export function snowflake(): string {
  if (!current || drawnIn !== generation()) {
    current = drawGenerator();
    drawnIn = generation();
  }
  return current.nextIdString();
}
