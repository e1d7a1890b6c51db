import { checkString, IdError, throwInvalid, throwInvalidName } from '@ids/core/format';

interface Process {
  env: Record<string, string | undefined>;
  getBuiltinModule(name: 'os'): { hostname(): string };
  getBuiltinModule(name: 'worker_threads'): { isMainThread: boolean };
  getBuiltinModule(name: 'cluster'): { isWorker: boolean };
}

const MAX_NAME_LENGTH = 255;
/**
 * Matches four numbers that start in a name's first label and end a label. They may be an IP address,
 * whose last number the hosts of other subnets have too.
 */
const FOUR_NUMBERS = /^(?:[^.]*[^.\d])?(\d{1,3})[-.](\d{1,3})[-.](\d{1,3})[-.](\d{1,3})(?:\.|$)/;
const IPV6 =
  /(?:^|-)(?:[23][\da-f]|f[cd]|fe(?=80))[\da-f]{2}(?:(?:-[\da-f]{1,4}){7}$|(?:-[\da-f]{1,4})*--)/i;

/** Returns `read(process)`, or `undefined` if `process` is missing or throws. */
function fromProcess<Value>(read: (process: Process) => Value): Value | undefined {
  try {
    return read((globalThis as unknown as { process: Process }).process);
  } catch {
    return undefined;
  }
}

/** Workers inherit the environment and the host name, so all of them would get one machine ID. */
function checkNotWorker(name: string): void {
  const isWorker =
    fromProcess((process) => !process.getBuiltinModule('worker_threads').isMainThread) ||
    fromProcess((process) => process.getBuiltinModule('cluster').isWorker);
  if (!isWorker) return;
  throw new IdError(
    'INVALID_OPTION',
    `${name}() would return the same machine ID in every worker: lease one with @ids/lease, or name a variable that each worker has set differently, as in machineIdFromEnv('WORKER_ID')`,
  );
}

/**
 * Reads a machine ID from an environment variable. The generator checks that it fits the layout.
 *
 * @param variable - `MACHINE_ID` by default. A worker thread or a cluster's worker must name one.
 * @throws {IdError} `INVALID_OPTION` if it is unset, or anything but decimal digits.
 */
export function machineIdFromEnv(variable?: string): number {
  if (variable === undefined) checkNotWorker('machineIdFromEnv');
  const name = variable === undefined ? 'MACHINE_ID' : checkString(variable, 'variable');
  const text = fromProcess(({ env }) => env[name]);
  if (!/^[0-9]{1,15}$/.test(text ?? '')) {
    throwInvalid('INVALID_OPTION', `the environment variable ${name}`, 'decimal digits', text);
  }
  return Number(text);
}

/**
 * Returns the number at the end of a host name's first label, such as the ordinal of a Kubernetes
 * StatefulSet's pod.
 *
 * @param hostname - By default `HOSTNAME` from the environment, or else the system's.
 * @throws {IdError} `INVALID_OPTION` if there is no such number, or if the name may be an IP address.
 *   With no argument, also in a worker thread or a cluster's worker.
 * @example machineIdFromHostname('web-3') // 3
 */
export function machineIdFromHostname(hostname?: string): number {
  if (hostname === undefined) checkNotWorker('machineIdFromHostname');
  const given =
    hostname === undefined
      ? fromProcess((process) => process.env.HOSTNAME || process.getBuiltinModule('os').hostname())
      : hostname;
  const name = typeof given === 'string' ? given.slice(0, MAX_NAME_LENGTH) : '';
  const [label] = name.split('.');
  const match = /.-([0-9]{1,15})$/.exec(label);
  if (!match) throwInvalidName('hostname', 'a name with an ordinal, such as web-3', given);
  const isIpv4 = FOUR_NUMBERS.exec(name)
    ?.slice(1)
    .every((number) => Number(number) <= 255);
  if (isIpv4 || IPV6.test(label)) {
    const expected =
      'a name with an ordinal, not one that may be an IP address: use machineIdFromEnv or @ids/lease';
    throwInvalidName('hostname', expected, given);
  }
  return Number(match[1]);
}
