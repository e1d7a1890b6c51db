import { expect, it } from 'vitest';
import { shell } from '../test/run.js';

const SMALL_HEAP = '--max-old-space-size=64';

it.each(['ulid', 'nanoid', 'uuid', 'snowflake', 'objectid'])(
  'pipes ten million of %s to validate in a 64 MB heap',
  (format) => {
    const { status, stdout, stderr } = shell(
      `ids ${format} -n 1e7 | tee >(wc -l >&2) | ids validate ${format}`,
      SMALL_HEAP,
    );
    expect([status, stdout, stderr.trim()]).toEqual([0, '', '10000000']);
  },
);

it('waits for a slow reader', () => {
  expect(shell('ids ulid -n 1e7 | (sleep 5; wc -l)', SMALL_HEAP)).toMatchObject({
    status: 0,
    stdout: '10000000\n',
  });
});

it('streams a CSV, and a report of bad lines', () => {
  const csv = `(echo n,id; ids ulid -n 3e6 | sed 's/^/"a, b",/')`;
  expect(shell(`${csv} | ids convert --to uuid --column id | wc -l`, SMALL_HEAP)).toMatchObject({
    status: 0,
    stdout: '3000000\n',
  });
  expect(shell('ids nanoid -n 2e6 | ids validate ulid | wc -l', SMALL_HEAP)).toMatchObject({
    status: 1,
    stdout: '2000000\n',
  });
});
