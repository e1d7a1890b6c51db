// Puts a run's figures into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH } from './bundle.js';
import { type Result, ratioOf } from './compare.js';
import { shortTable } from './tables.js';

const ROOT = join(BENCH, '../..');

const HEADLINES = [
  '`nanoid()`',
  '`v4()`',
  '`v7()`',
  '`ulid()`',
  '`objectId()`',
  'CUID2',
  '`ksuid()`',
  'Sqids encode',
];

/** Whether a row misses its target or, with none, is behind a peer that is not our own call. */
export function isLost(result: Result): boolean {
  const { row, peer } = result;
  const level = row.ceilingNs
    ? 0.95
    : peer?.name.startsWith('our ') || row.peers.length === 0
      ? 0
      : 1;
  return (ratioOf(result) ?? Number.POSITIVE_INFINITY) < (row.target ?? level);
}

function fill(path: string, name: string, text: string): void {
  const file = join(ROOT, path);
  const place = new RegExp(`(?<=<!-- ${name} -->\\n)[^]*(?=<!-- end of ${name} -->)`);
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(place, () => `${text}\n`),
  );
}

export function writePages(
  sections: string[],
  results: Result[],
  lost: Result[],
  chart: string,
): void {
  const head =
    '# Benchmark results\n\n`pnpm bench --write` makes this file. [Performance](performance.md) has the method.\n';
  writeFileSync(
    join(ROOT, 'docs/benchmarks.md'),
    [head, "![The peer's time over ours](performance.svg)\n", ...sections].join('\n'),
  );
  writeFileSync(join(ROOT, 'docs/performance.svg'), chart);
  const headlines = shortTable(results.filter(({ row }) => HEADLINES.includes(row.name)));
  fill('README.md', 'headlines', headlines);
  fill('docs/performance.md', 'headlines', headlines);
  fill('docs/performance.md', 'losses', shortTable(lost));
}
