// Seeded files and command lines for the CLI, and how to run them on one build.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { IDS, NOW, SECRET, seeded, UUID, WRAPPINGS } from './values.mjs';

export interface Command {
  args: string[];
  /** Whether the command prints random IDs. If so, only their lengths are compared. */
  isRandom?: boolean;
}

const NOTES = ['plain', '"a, b"', '"say ""hi"""', '"1 High St\nLeeds, UK, LS1"', 'é', ''];

/** Writes the input files into `folder`, and returns the commands. */
export function generateCommands(seed: number, folder: string): Command[] {
  const draw = seeded(seed);
  const pick = <Item>(list: Item[]): Item => list[draw(list.length)];
  const several = <Item>(count: number, make: () => Item): Item[] =>
    Array.from({ length: count }, make);
  const uuid = (): string => `${UUID.slice(0, -4)}${1000 + draw(9000)}`;
  const anyId = (): string => (draw(2) ? pick(IDS) : pick(WRAPPINGS)(pick(IDS)));
  const cell = (): string => (draw(6) ? uuid() : pick(WRAPPINGS)(uuid()));
  const log = (): string =>
    several(
      30,
      () =>
        `${pick(['GET ', 'id=', '"', 'a#011', '/'])}${pick([anyId(), UUID])}${pick(['', ' 200', '.json', '",'])}`,
    ).join('\n');
  const table = (separator: string, end: string): string =>
    [['id', 'note', 'owner'], ...several(5, () => [cell(), pick(NOTES), uuid()])]
      .map((row) => row.join(separator) + end)
      .join('');
  const tables = {
    'commas.csv': table(',', '\n'),
    'windows.csv': `\uFEFF${table(',', '\r\n')}`,
    'semicolons.csv': table(';', '\n'),
    'tabs.tsv': table('\t', '\n'),
    'wide.csv': Buffer.from(`\uFEFF${table(',', '\r\n')}`, 'utf16le'),
    'packed.csv.gz': gzipSync(table(',', '\n')),
    'address.csv': `id,note,owner\n${uuid()},"Flat 1,2\n${uuid()},Leeds",${uuid()}\n`,
    'records.jsonl': several(5, () => `${JSON.stringify({ id: cell(), owner: uuid() })}\n`).join(
      '',
    ),
    'array.json': JSON.stringify(several(5, () => ({ id: cell(), owner: uuid() }))),
  };
  const others = {
    'list.txt': several(12, anyId).join('\n'),
    'app.log': log(),
    'old.log.gz': gzipSync(log()),
  };
  for (const [name, bytes] of Object.entries({ ...tables, ...others }))
    writeFileSync(join(folder, name), bytes);

  const forms = 'ulid uuid hex base58 base64url slim base64 decimal xid'.split(' ');
  const formats =
    'nanoid ulid uuid snowflake objectid legid token compact typeid sqids cuid2 ksuid code'.split(
      ' ',
    );
  const read = [
    ...Object.keys(tables).flatMap((file) => [
      `validate uuid -f ${file} -c id`,
      `convert --to ulid -f ${file} -c owner`,
      `convert --to ulid -f ${file} -c id --rewrite`,
    ]),
    ...formats.map((format) => `validate ${format} -f list.txt --json`),
    ...forms.map((form) => `convert --to ${form} -f list.txt`),
    ...['app.log', 'old.log.gz'].flatMap((file) => [
      `find ${file}`,
      `find -u --json ${file}`,
      `grep -n ${UUID} ${file}`,
    ]),
    ...several(4, () => `grep ${pick(IDS)} app.log old.log.gz`),
    ...['ulid', 'uuid', 'snowflake', 'objectid', 'ksuid'].map(
      (format) => `range ${format} --from 2025-01-01 --to 2025-02-01`,
    ),
    ...['42', '42'.padStart(26, '0'), '-1', `${2 ** 53}`].map(
      (key) => `opaque encode --prefix user -- ${key}`,
    ),
    `opaque decode --prefix user ${IDS[7]}`,
    `uuid v5 --name ${draw(99)} --namespace ${UUID}`,
    `compact --input ${draw(99)}`,
    `sqids encode ${draw(99)} ${draw(99)}`,
    'sqids decode 86Rf07',
    'snowflake --machine-id 7 -n 3',
    'entropy --total 1e9 --risk 1e-6',
    'sql postgres',
    'sql mysql',
  ];
  const made = [
    'nanoid -s 9',
    'ulid',
    'uuid',
    'uuid --version 7',
    'objectid',
    'token',
    'typeid --prefix a',
    'cuid2',
    'ksuid',
    'code',
    'apikey --prefix sk',
  ];
  return [
    ...read.map((line) => ({ args: line.split(' ') })),
    ...several(16, () => ({ args: ['inspect', ...pick([[], ['--json']]), anyId()] })),
    ...made.map((line) => ({ args: `${line} -n 2`.split(' '), isRandom: true })),
  ];
}

/**
 * Returns the exit status and standard output. Standard error is not compared, since messages may
 * change.
 */
export function runCommand(build: string, cwd: string, { args, isRandom }: Command): string {
  const clock = `data:text/javascript,Date.now=()=>${NOW}`;
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--import', clock, join(build, 'packages/cli/dist/ids.cjs'), ...args],
    {
      cwd,
      input: '',
      encoding: 'latin1',
      env: { IDS_SECRET: SECRET },
    },
  );
  return `exit ${status}: ${isRandom ? stdout.replace(/./g, 'x') : stdout}`;
}
