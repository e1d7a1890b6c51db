import {
  checkFunction,
  checkInteger,
  checkObject,
  checkOptions,
  checkSources,
  checkWellFormed,
  throwInvalid,
  throwInvalidName,
} from '@ids/core/format';
import {
  createGenerator,
  type ResolvedLayout,
  resolveLayout,
  type SnowflakeConfig,
} from '@ids/snowflake';
import { Alarms } from './holder/alarms.js';
import { Clock } from './holder/clock.js';
import type { LeaseStore, Risk } from './stores/contract.js';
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
  /** The risks of the store that do not stop the lease from starting, and are not reported. */
  acceptRisks?: readonly Risk[];
  /**
   * Called with each background failure, and with `LEASE_UNSAFE` for each risk of duplicate IDs that
   * appears after the start. Without it, those risks go to `console.warn`. Errors that it throws are ignored.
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
  layout: ResolvedLayout;
  config: SnowflakeConfig;
  clock: Clock;
  alarms: Alarms;
}

const MAX_NAMESPACE_LENGTH = 256;
const RISKS: readonly unknown[] = ['failover', 'data-loss', 'second-table'];
const KEYS = [
  ...['store', 'namespace', 'ttlMs', 'machineIds', 'acceptRisks', 'onError'],
  ...['epoch', 'timestampBits', 'machineIdBits', 'sequenceBits', 'timeUnitMs', 'sequenceFirst'],
  ...['clockMoveBackAction', 'maxWaitMs', 'now'],
];

function checkRisks(risks: readonly Risk[]): Risk[] {
  const expected = `an array of ${RISKS.map((risk) => `'${risk}'`).join(', ')}`;
  if (!Array.isArray(risks)) throwInvalidName('acceptRisks', expected, risks);
  return risks.map((risk) =>
    RISKS.includes(risk) ? risk : throwInvalidName('acceptRisks', expected, risk),
  );
}

function checkNamespace(namespace: string): string {
  const { length } = checkWellFormed(namespace, 'namespace');
  if (length === 0 || length > MAX_NAMESPACE_LENGTH || namespace.includes('\0')) {
    throwInvalidName(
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
  const { machineId, ...rest }: LeaseOptions & SnowflakeConfig = checkObject(options);
  if (machineId !== undefined) {
    throwInvalid(
      'INVALID_OPTION',
      'machineId',
      'left out, or given as machineIds: [from, to]',
      machineId,
    );
  }
  checkOptions(rest, KEYS);
  const { store, namespace = 'default', ttlMs = 30_000, acceptRisks = [], onError } = options;
  checkFunction(store?.read, 'store.read');
  checkFunction(store.swap, 'store.swap');
  if (onError !== undefined) checkFunction(onError, 'onError');
  const resolved = resolveLayout(options);
  const layout = { ...resolved, epoch: Number(resolved.epoch) };
  const config = {
    ...resolved,
    clockMoveBackAction: options.clockMoveBackAction,
    maxWaitMs: options.maxWaitMs,
  };
  createGenerator({ ...config, machineId: 0, now: options.now });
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
    alarms: new Alarms(store, onError, checkRisks(acceptRisks)),
  };
}
