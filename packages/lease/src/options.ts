import {
  checkFunction,
  checkInteger,
  checkOptions,
  checkSources,
  checkWellFormed,
  throwInvalid,
} from '@ids/core/format';
import { createGenerator, type Layout, resolveLayout, type SnowflakeConfig } from '@ids/snowflake';
import { Alarms } from './holder/alarms.js';
import { Clock } from './holder/clock.js';
import type { LeaseStore } from './stores/contract.js';
import { MAX_DELAY_MS } from './timers.js';

/** The options of `leaseSnowflake`: those of a Snowflake generator without `machineId`, and these. */
export interface LeaseOptions extends Omit<SnowflakeConfig, 'machineId'> {
  /** The store for the leases. Every process that uses a namespace must use the same store. */
  store: LeaseStore;
  /** IDs are distinct within a namespace; `'default'` by default. */
  namespace?: string;
  /** How long a grant lasts: 30,000 by default. It is renewed after a third of that. */
  ttlMs?: number;
  /** The machine IDs to choose from, inclusive; all that the layout has by default. */
  machineIds?: readonly [from: number, to: number];
  /**
   * Called with each background failure, and with `LEASE_UNSAFE` for each risk of duplicate IDs.
   * Without it, those risks go to `console.warn`. Errors that it throws are ignored.
   */
  onError?: (error: Error) => void;
}

/** The validated options. */
export interface LeaseSettings {
  store: LeaseStore;
  namespace: string;
  ttlMs: number;
  from: number;
  to: number;
  layout: Required<Layout>;
  config: SnowflakeConfig;
  clock: Clock;
  alarms: Alarms;
}

const MAX_NAMESPACE_LENGTH = 256;

function checkNamespace(namespace: string): string {
  const { length } = checkWellFormed(namespace, 'namespace');
  if (length === 0 || length > MAX_NAMESPACE_LENGTH || namespace.includes('\0')) {
    throwInvalid(
      'INVALID_OPTION',
      'namespace',
      `1 to ${MAX_NAMESPACE_LENGTH} characters, with no NUL`,
      namespace,
    );
  }
  return namespace;
}

/**
 * Validates every option before the store is called, so that a bad option never claims a machine
 * ID.
 */
export function toSettings(options: LeaseOptions): LeaseSettings {
  const { store, namespace = 'default', ttlMs = 30_000, onError } = checkOptions(options);
  checkFunction(store?.read, 'store.read');
  checkFunction(store.swap, 'store.swap');
  if (onError !== undefined) checkFunction(onError, 'onError');
  const { machineId } = options as SnowflakeConfig;
  if (machineId !== undefined) {
    throwInvalid(
      'INVALID_OPTION',
      'machineId',
      'left out, or given as machineIds: [from, to]',
      machineId,
    );
  }
  const layout = resolveLayout(options);
  const config = {
    ...layout,
    clockMoveBackAction: options.clockMoveBackAction,
    maxWaitMs: options.maxWaitMs,
  };
  createGenerator({ ...config, machineId: 0 });
  const last = 2 ** layout.machineIdBits - 1;
  const { machineIds = [0, last] } = options;
  if (!Array.isArray(machineIds) || machineIds.length !== 2) {
    throwInvalid('INVALID_OPTION', 'machineIds', '[from, to]', machineIds);
  }
  const from = checkInteger(machineIds[0], 'machineIds[0]', 0, last);
  const { now } = checkSources({ now: options.now });
  return {
    store,
    namespace: checkNamespace(namespace),
    ttlMs: checkInteger(ttlMs, 'ttlMs', 1, MAX_DELAY_MS),
    from,
    to: checkInteger(machineIds[1], 'machineIds[1]', from, last),
    layout,
    config,
    clock: new Clock(now),
    alarms: new Alarms(store, onError),
  };
}
