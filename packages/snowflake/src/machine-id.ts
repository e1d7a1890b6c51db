import { checkString, throwInvalid } from '@ids/core/format';

interface Process {
  env: Record<string, string | undefined>;
  getBuiltinModule(name: 'os'): { hostname(): string };
}

const MAX_NAME_LENGTH = 255;
/**
 * Matches an IP address written with hyphens, as in cloud host names. Its last number is not a
 * usable machine ID, because hosts in other subnets have it too.
 *
 * A version followed by an ordinal is also four numbers, as in `kafka-3-6-1-0`. So four numbers
 * count as an address only if they are the whole label, follow a word such as `ip`, or are in a
 * private range.
 */
const NAMED_IPV4 = /(?:^|(?:^|-)(?:ip-?|ec2-|host-))\d{1,3}(?:-\d{1,3}){3}$/i;
const LAST_FOUR_NUMBERS = /(?:^|\D)(\d{1,3})-(\d{1,3})-(\d{1,3})-(\d{1,3})$/;
/**
 * The private ranges of RFC 1918 and RFC 6598: the first number, and the minimum and maximum of the
 * second.
 */
const PRIVATE_RANGES = [
  [10, 0, 255],
  [172, 16, 31],
  [192, 168, 168],
  [100, 64, 127],
];
const IPV6 =
  /(?:^|-)(?:[23][\da-f]|f[cd]|fe(?=80))[\da-f]{2}(?:(?:-[\da-f]{1,4}){7}$|(?:-[\da-f]{1,4})*--)/i;

function endsInPrivateAddress(label: string): boolean {
  const numbers = LAST_FOUR_NUMBERS.exec(label)?.slice(1).map(Number) ?? [];
  const [first, second] = numbers;
  return (
    numbers.every((each) => each <= 255) &&
    PRIVATE_RANGES.some(
      ([start, least, most]) => first === start && second >= least && second <= most,
    )
  );
}

/** Returns `read(process)`, or `undefined` if `process` is missing or throws. */
function fromProcess(read: (process: Process) => string | undefined): string | undefined {
  try {
    return read((globalThis as unknown as { process: Process }).process);
  } catch {
    return undefined;
  }
}

/**
 * Reads a machine ID from an environment variable. The generator checks that it fits the layout.
 *
 * @throws {IdError} `INVALID_OPTION` if it is unset, or anything but decimal digits.
 */
export function machineIdFromEnv(name = 'MACHINE_ID'): number {
  checkString(name, 'name');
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
 * @throws {IdError} `INVALID_OPTION` if there is no such number, or if the name is an IP address.
 * @example machineIdFromHostname('web-3') // 3
 */
export function machineIdFromHostname(
  hostname: string | undefined = fromProcess(
    (process) => process.env.HOSTNAME || process.getBuiltinModule('os').hostname(),
  ),
): number {
  const [label] =
    typeof hostname === 'string' ? hostname.slice(0, MAX_NAME_LENGTH).split('.') : [''];
  const match = /.-([0-9]{1,15})$/.exec(label);
  if (!match) {
    throwInvalid('INVALID_OPTION', 'hostname', 'a name with an ordinal, such as web-3', hostname);
  }
  if (NAMED_IPV4.test(label) || endsInPrivateAddress(label) || IPV6.test(label)) {
    const expected = 'a name with an ordinal, not an address: use machineIdFromEnv or @ids/lease';
    throwInvalid('INVALID_OPTION', 'hostname', expected, hostname);
  }
  return Number(match[1]);
}
