import { checkString, refuse } from '@ids/core/format';

interface Process {
  env: Record<string, string | undefined>;
  getBuiltinModule(name: 'os'): { hostname(): string };
}

/** What `read` finds on `process`, or `undefined` where that is missing or throws. */
function fromProcess(read: (process: Process) => string | undefined): string | undefined {
  try {
    return read((globalThis as unknown as { process: Process }).process);
  } catch {
    return undefined;
  }
}

/**
 * The machine ID in an environment variable. The generator checks it against its layout.
 *
 * @throws {IdError} `INVALID_OPTION` if it is unset, or anything but decimal digits.
 */
export function machineIdFromEnv(name = 'MACHINE_ID'): number {
  checkString(name, 'name');
  const text = fromProcess(({ env }) => env[name]);
  if (!/^[0-9]{1,15}$/.test(text ?? '')) {
    refuse('INVALID_OPTION', `the environment variable ${name}`, 'decimal digits', text);
  }
  return Number(text);
}

/**
 * The ordinal that ends a host name's first label, as a Kubernetes StatefulSet gives its pods.
 *
 * @param hostname - By default `HOSTNAME` from the environment, or else the system's.
 * @throws {IdError} `INVALID_OPTION` if there is no ordinal.
 * @example machineIdFromHostname('web-3') // 3
 */
export function machineIdFromHostname(
  hostname: string | undefined = fromProcess(
    (process) => process.env.HOSTNAME || process.getBuiltinModule('os').hostname(),
  ),
): number {
  const match = typeof hostname === 'string' && /^[^.]+-([0-9]{1,15})(?:\.|$)/.exec(hostname);
  if (!match)
    refuse('INVALID_OPTION', 'hostname', 'a name with an ordinal, such as web-3', hostname);
  return Number(match[1]);
}
