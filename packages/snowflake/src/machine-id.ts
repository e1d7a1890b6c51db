import { checkString, refuse } from '@ids/core/format';

interface Process {
  env: Record<string, string | undefined>;
  getBuiltinModule(name: 'os'): { hostname(): string };
}

const MAX_NAME_LENGTH = 255;
/**
 * Addresses spelled with hyphens, as clouds name their hosts. Other subnets end in the same number.
 * A version and an ordinal are four numbers too, as in `kafka-3-6-1-0`. So four numbers are an
 * address only where they stand alone, follow a word that says so, or are in a private range.
 */
const NAMED_IPV4 = /(?:^|(?:^|-)(?:ip-?|ec2-|host-))\d{1,3}(?:-\d{1,3}){3}$/i;
const LAST_FOUR_NUMBERS = /(?:^|\D)(\d{1,3})-(\d{1,3})-(\d{1,3})-(\d{1,3})$/;
/** The first number, and the least and greatest second: those of RFC 1918, and of RFC 6598. */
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
 * @throws {IdError} `INVALID_OPTION` if there is no ordinal. A name that spells an address has none.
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
    refuse('INVALID_OPTION', 'hostname', 'a name with an ordinal, such as web-3', hostname);
  }
  if (NAMED_IPV4.test(label) || endsInPrivateAddress(label) || IPV6.test(label)) {
    const expected = 'a name with an ordinal, not an address: use machineIdFromEnv or @ids/lease';
    refuse('INVALID_OPTION', 'hostname', expected, hostname);
  }
  return Number(match[1]);
}
