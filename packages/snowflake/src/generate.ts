import { generation, lazyState, randomBytes } from '@ids/core/format';
import { SnowflakeGenerator } from './generator.js';
import { MAX_MACHINE_ID } from './layout.js';

const getMachine = /* @__PURE__ */ lazyState(() => ({ id: 0, drawnIn: -1 }), 'snowflake machine');
let current: SnowflakeGenerator | undefined;
let currentId = -1;

/**
 * Returns a Snowflake as a decimal string, with the default layout and a random machine ID. Use it
 * from one thread only: two threads or processes get the same machine ID once in 1,024 times.
 *
 * @throws {IdError} `CLOCK_BACKWARDS`, `CLOCK_STALLED`, `INVALID_TIME`, `NO_SECURE_RANDOM`.
 */
export function snowflake(): string {
  const machine = getMachine();
  if (machine.drawnIn !== generation()) {
    const [high, low] = randomBytes(2);
    machine.id = ((high << 8) | low) & MAX_MACHINE_ID;
    machine.drawnIn = generation();
  }
  if (!current || currentId !== machine.id) {
    current = new SnowflakeGenerator({ machineId: machine.id });
    currentId = machine.id;
  }
  return current.nextIdString();
}
