// The CLI on large files: whole processes, with their peak memory.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Result } from './compare.js';
import { builtIn } from './contender.js';
import { CLI, run, runIds } from './processes.js';

const SIZES = [1_000_000, 10_000_000];
const PATTERN = '^[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}$';

interface Job {
  args: string;
  input?: 'lines' | 'CSV' | 'JSON Lines';
  /** The ratio to reach against grep. */
  target?: number;
  /** Whether the job is too slow for the larger input. All other jobs use that input. */
  isSmallOnly?: boolean;
}

const JOBS: Job[] = [
  { args: 'uuid', target: 0.5 },
  { args: 'validate uuid', input: 'lines', target: 0.5 },
  { args: 'convert --to ulid', input: 'lines', target: 0.25 },
  { args: 'validate uuid -c id', input: 'CSV' },
  { args: 'convert --to ulid -c id', input: 'CSV' },
  { args: 'validate uuid -c id', input: 'JSON Lines' },
  { args: 'convert --to ulid -c id', input: 'JSON Lines' },
  { args: 'inspect --json', input: 'lines', isSmallOnly: true },
];

function writeInputs(folder: string, size: number): void {
  const lines = join(folder, 'lines');
  run(process.execPath, [CLI, 'uuid', '-n', `${size}`], lines);
  run(
    'awk',
    ['BEGIN { print "n,id,name" } { print NR "," $0 ",Ada" }', lines],
    join(folder, 'CSV'),
  );
  const record = '{ printf "{\\"n\\":%d,\\"id\\":\\"%s\\",\\"name\\":\\"Ada\\"}\\n", NR, $0 }';
  run('awk', [record, lines], join(folder, 'JSON Lines'));
  execFileSync('sync');
}

/**
 * Returns each job's best time, against grep on the same IDs as plain lines. grep runs before each
 * job.
 */
export function timeStreams(rounds: number): Result[] {
  const folder = mkdtempSync(join(tmpdir(), 'ids-bench-'));
  // With its output thrown away, grep would stop at the first match.
  const grep = (): number =>
    run('grep', ['-cE', PATTERN, join(folder, 'lines')], join(folder, 'count')).ns;
  try {
    return SIZES.flatMap((size) => {
      writeInputs(folder, size);
      const isLarge = size === SIZES[1];
      return JOBS.filter((job) => isLarge !== !!job.isSmallOnly).map(
        ({ args, input, target }): Result => {
          const source = input ? ['-f', join(folder, input)] : ['-n', `${size}`];
          const runs = Array.from({ length: target ? rounds : 1 }, () => ({
            peerNs: target ? grep() : Number.NaN,
            ...runIds(folder, [...args.split(' '), ...source]),
          }));
          const name = `\`ids ${args}\`, ${size / 1e6} million${input && input !== 'lines' ? `, ${input}` : ''}`;
          const peer = builtIn('grep', PATTERN);
          return {
            row: {
              name,
              ours: builtIn('ids', args),
              peers: [],
              target,
            },
            ns: Math.min(...runs.map(({ ns }) => ns)),
            peakBytes: Math.max(...runs.map(({ peak }) => peak)),
            ...(target && { peer, peerNs: Math.min(...runs.map(({ peerNs }) => peerNs)) }),
          };
        },
      );
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
