import { expect, it } from 'vitest';
import { shell } from '../test/run.js';

const SMALL_HEAP = '--max-old-space-size=64';

it.each(['ulid', 'nanoid', 'uuid', 'snowflake --machine-id 1', 'objectid'])(
  'pipes ten million of %s to validate in a 64 MB heap',
  (format) => {
    const { status, stdout, stderr } = shell(
      `ids ${format} -n 1e7 | tee >(wc -l >&2) | ids validate ${format.split(' ')[0]}`,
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

it.each(['0123456789abcdef', '-', '01ARZ3NDEKTSV4RRFFQ69G5FAVxx '])(
  'searches one line of 300 MB of %j in a 64 MB heap',
  (unit) => {
    const id = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
    const line = `(head -c 300000000 <(yes -- "$(printf -- '${unit}%.0s' {1..999})" | tr -d '\\n'); echo ' ${id}')`;
    expect(shell(`${line} | ids find; ${line} | ids grep -c ${id}`, SMALL_HEAP)).toMatchObject({
      status: 0,
      stdout: `${id}\n1\n`,
    });
  },
);

it('rewrites a CSV and one line of JSON, there and back, in a 64 MB heap', () => {
  const flakes = 'seq 1000000000000000000 1000000000002000000';
  for (const file of [
    `(echo n,id; ${flakes} | sed 's/^/é,/')`,
    `(printf '['; ${flakes} | sed 's/.*/{"id":"&"},/' | tr -d '\\n'; printf 'null]')`,
  ]) {
    const rewrite = (flags) => `ids convert --rewrite -c id ${flags}`;
    const back = `${file} | ${rewrite('--to tsid')} | ${rewrite('--from tsid --to decimal')}`;
    expect(shell(`${back} | cmp - <(${file})`, SMALL_HEAP)).toMatchObject({
      status: 0,
      stderr: '',
    });
  }
});

const many = (count, symbol = 'x') => `head -c ${count} /dev/zero | tr '\\0' '${symbol}'`;

it.each([
  [
    'a string of JSON',
    `printf '{"id":"7","note":"€\\\\n'; ${many(7e7)}; printf '"}'`,
    'over 64 MiB',
  ],
  ['a line of a CSV', `printf 'id,note\\n7,€'; ${many(7e7)}`, 'over 64 MiB'],
  ['a quoted cell', `printf 'id,note\\n7,"'; yes 7 | head -200000`, 'is not closed'],
  ['the lines above a header', `for i in {1..90}; do ${many(1e6)}; echo; done`, 'no column'],
])('rejects %s that is over its limit', (_, input, message) => {
  const { stdout } = shell(
    `(${input}) | ids convert --to tsid --rewrite -c id 2>&1 >/dev/null; echo "exit \${PIPESTATUS[1]}"`,
  );
  expect(stdout).toMatch(new RegExp(`${message}.*\\nexit [12]\\n$`));
});

it('summarises a million values, half of them outliers, in a 64 MB heap', () => {
  const column = '(ids ulid -n 5e5; ids nanoid -n 5e5)';
  expect(shell(`${column} | ids inspect --summary | tail -1`, SMALL_HEAP)).toMatchObject({
    status: 1,
    stdout: '   outliers  500,000\n',
  });
});
