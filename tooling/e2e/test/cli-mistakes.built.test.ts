// Makes each kind of mistake in each option of the CLI that it fits. `api/cli.txt` lists the options.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CLI } from './workspace.js';

/** Each long option that takes a value, except those whose choices the parser checks. */
const OPTIONS = [
  ...readFileSync(new URL('../api/cli.txt', import.meta.url), 'utf8').matchAll(
    /^ids (.+) (--[\w-]+):$/gm,
  ),
].map(([, command, flag]) => ({ command, flag }));

/** For each kind of value: some that must work, and some that must be a usage error. */
const SIZE = [['22'], ['0', '']];
const TIME = [['1750000000000', '2025-06-15T15:06:40'], ['1750000000']];
const SECONDS = [['1750000000', '1750000000000'], ['1750000000000000']];
const EPOCH = [
  ['1600000000000', '2020-01-01'],
  ['1600000000', '2024'],
];
const ALPHABET = [
  ['ATCG', '01'],
  ['hex', '0-9'],
];
const STORED_ALPHABET = [['ATCG', 'hex', '0-9'], ['aab']];

/** Any text or count is meaningful for these, or another test has their errors. */
const FREE =
  `--also --blocklist --by-hand --column --encoding --file --group --input --keep --machine-id
  --min-length --name --namespace --number --old-secret-env --prefix --salt --schema --secret-env --step
  --time-zone --url`.split(/\s+/);

function valuesOf({ command, flag }) {
  // `rekey --time` names a column, and `range` needs a format.
  if (FREE.includes(flag) || command === 'sql rekey' || command === 'range') return [];
  if (/^--(?:size|bits|total|risk)$/.test(flag)) return SIZE;
  if (flag === '--alphabet') return /validate|sqids/.test(command) ? STORED_ALPHABET : ALPHABET;
  if (flag === '--epoch') return EPOCH;
  if (/^--(?:time|from|to)$/.test(flag)) return command.endsWith('objectid') ? SECONDS : TIME;
  return undefined;
}

/** Returns the other arguments that a command needs. */
function restOf({ command, flag }) {
  const rest = [
    [/^snowflake/, '--machine-id 1'],
    [/^uuid/, 'v7'],
    [/apikey/, '--prefix acme'],
    [/^range/, '--from 2025-01-01 --to 2026-01-01T00:00'],
    [/^validate|^sqids|^inspect/, '--allow-empty'],
    [/--(?:total|risk)$/, '--total 5 --risk 5'],
    [/^entropy --alphabet/, '--size 5'],
  ];
  return rest.flatMap(([where, words]) =>
    where.test(`${command} ${flag}`) ? words.split(' ') : [],
  );
}

it('knows the kind of value of each option', () => {
  expect(OPTIONS.length).toBeGreaterThan(100);
  expect(OPTIONS.filter((option) => !valuesOf(option))).toEqual([]);
});

it.each(OPTIONS.filter((option) => valuesOf(option)?.length))('ids $command $flag', (option) => {
  const [sound, mistaken] = valuesOf(option);
  const args = [CLI, ...option.command.split(' '), ...restOf(option), option.flag];
  const statusFor = (value) => [value, spawnSync(process.execPath, [...args, value]).status];
  expect([...sound, ...mistaken].map(statusFor)).toEqual([
    ...sound.map((value) => [value, 0]),
    ...mistaken.map((value) => [value, 2]),
  ]);
});
