// Times the CLI against grep and jq on a log of a million lines, and measures its memory on ten
// million.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convert } from '@ids/inspect';
import { ulid } from '@ids/ulid';
import { v7 } from '@ids/uuid';
import type { Result } from './compare.js';
import { builtIn } from './contender.js';
import { type Run, run, runIds } from './processes.js';

const LINES = 1_000_000;
const BLOCK = 10_000;
const FORMATS = [
  '[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}',
  '[0-7][0-9A-HJKMNP-TV-Z]{25}',
  '[a-z_]+_[0-7][0-9a-hjkmnp-tv-z]{25}',
  '[0-9a-f]{24}',
  '[0-9A-Za-z]{27}',
  '[a-z0-9_]+_[0-9A-Za-z]{36}',
].join('|');

/** A line of JSON of about 230 bytes, with two IDs. */
function lineOf(n: number): string {
  const record = {
    time: new Date(1.75e12 + 37 * n).toISOString(),
    level: 'info',
    id: v7(),
    method: 'GET',
    path: `/api/orders/${ulid()}/items`,
    status: 200,
    ms: n % 977,
    msg: 'request completed for the signed-in user',
  };
  return `${JSON.stringify(record)}\n`;
}

/** Runs our command and the peer's alternately, and keeps the best time of each. */
function race(
  name: string,
  rounds: number,
  ours: () => Run,
  peer?: [string, () => Run, number],
): Result {
  const runs = Array.from({ length: rounds }, () => [ours(), peer?.[1]()] as const);
  return {
    row: { name, ours: builtIn('ids', name), peers: [], target: peer?.[2] },
    ns: Math.min(...runs.map(([{ ns }]) => ns)),
    peakBytes: Math.max(...runs.map(([{ peak }]) => peak)),
    ...(peer && {
      peer: builtIn(peer[0], ''),
      peerNs: Math.min(...runs.map(([, theirs]) => theirs?.ns ?? 0)),
    }),
  };
}

export function timeLogs(rounds: number): Result[] {
  const folder = mkdtempSync(join(tmpdir(), 'ids-bench-'));
  const [log, large, output] = ['log', 'large', 'output'].map((name) => join(folder, name));
  try {
    for (let done = 0; done < LINES; done += BLOCK) {
      appendFileSync(log, Array.from({ length: BLOCK }, (_, i) => lineOf(done + i)).join(''));
    }
    execFileSync('sync');
    const { id } = JSON.parse(execFileSync('tail', ['-1', log], { encoding: 'utf8' }));
    const spellings = (['uuid', 'hex', 'ulid', 'base58', 'base64url'] as const).flatMap((to) => [
      '-e',
      convert(id, { to }),
    ]);
    // If its output is discarded, grep stops at the first match. So each command writes to a file.
    const ids =
      (args: string, input = log, file = output) =>
      (): Run =>
        runIds(folder, [...args.split(' '), input], file);
    const tool =
      (program: string, ...args: string[]) =>
      (): Run =>
        run(program, [...args, log], output);
    const column = 'convert --to ulid -c id';
    const results = [
      race('`ids find`', rounds, ids('find'), ['`grep -owE`', tool('grep', '-owE', FORMATS), 4]),
      race('`ids grep`', rounds, ids(`grep ${id}`), [
        '`grep -iF`, five encodings',
        tool('grep', '-iF', ...spellings),
        0.7,
      ]),
      race('`ids convert -c id`', rounds, ids(`${column} -f`), [
        '`jq -r .id`',
        tool('jq', '-r', '.id'),
        2,
      ]),
      race('`ids convert -c id --rewrite`', rounds, ids(`${column} --rewrite -f`), [
        'our `convert -c id`',
        ids(`${column} -f`),
        0.6,
      ]),
    ];
    // A child's peak memory starts at this process's size, so the large file is never loaded here.
    run('cat', Array(10).fill(log), large);
    for (const args of ['find', `grep ${id}`, `${column} --rewrite -f`]) {
      const name = `\`ids ${args.replace(` ${id}`, '').replace(' -f', '')}\`, 10 million lines`;
      results.push(race(name, 1, ids(args, large, '/dev/null')));
    }
    for (const [name, unit] of [
      ['hex digits', '0123456789abcdef'],
      ['hyphens', '-'],
    ]) {
      rmSync(large);
      const block = Buffer.alloc(1e6, unit);
      for (let i = 0; i < 1000; i++) appendFileSync(large, block);
      appendFileSync(large, ` ${id}`);
      results.push(race(`\`ids find\`, one line of 1 GB of ${name}`, 1, ids('find', large)));
    }
    return results;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
