// What the help and the errors say, against what the commands do.
import { expect, it } from 'vitest';
import { ids } from './run.js';

const helpOf = (command) => ids(`${command} --help`).stdout.replace(/\s+/g, ' ');

it.each([
  ['nanoid', '21', '21'],
  ['compact', '10', '10'],
  ['cuid2', '24', '24'],
  ['legid', '24', '10 or more'],
])('shows the default size of %s for the command at hand', (format, made, accepted) => {
  const defaultIn = (command) => /--size <n> [^(]*\(default: ([^,)]*)/.exec(helpOf(command))[1];
  expect([defaultIn(format), defaultIn(`validate ${format}`)]).toEqual([made, accepted]);
  expect(ids(`validate ${format}`, ids(`${format} --size ${made}`).stdout).status).toBe(0);
});

it.each([
  ['range', (time) => `range ulid --from ${time} --to now`],
  ['ulid', (time) => `ulid --time ${time}`],
])('takes each time that the help of %s shows', (command, callWith) => {
  const times = helpOf(command).match(/\d{4}-[\d:T-]+/g);
  expect(times.map((time) => ids(callWith(time)).status)).toEqual([0, 0]);
});

it.each([
  ['range snowflake --layout twitter --to now --from', 'from 2010-11-04T01:42:54.657Z to'],
  ['range ksuid --to now --from', 'from 2014-05-13T16:53:20.000Z to'],
  ['range objectid --to now --from', 'from 1970-01-01T00:00:00.000Z to 2106'],
  ['uuid v1 --time', 'from 1582-10-15T00:00:00.000Z to'],
  ['snowflake --machine-id 1 --epoch', 'epoch must be from 1970-01-01T00:00:00.000Z to'],
])('ids %s says in dates which times fit', (call, span) => {
  const { status, stderr } = ids(`${call} 1500-01-01`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(span)]);
  expect(stderr).toMatch(/; got "?1500-01-01T00:00:00.000Z/);
});
