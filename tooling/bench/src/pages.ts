// Puts a run's figures into the docs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH } from './bundle.js';
import { chart } from './chart.js';
import { type ByRuntime, only, runtimeTable } from './tables.js';

const ROOT = join(BENCH, '../..');
const PAGE = join(ROOT, 'docs/benchmarks.md');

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

/** Replaces the sections with these titles in `docs/benchmarks.md`, and keeps the others. */
export function writeSections(sections: Map<string, string>): void {
  const [head, ...old] = readFileSync(PAGE, 'utf8').split(/^## /m);
  const all = new Map(old.map((text) => [text.slice(0, text.indexOf('\n')), text]));
  for (const [title, body] of sections) all.set(title, `${title}\n\n${body}`);
  writeFileSync(PAGE, `${[head, ...all.values()].map((text) => text.trimEnd()).join('\n\n## ')}\n`);
}

/** Writes the README's table, and the chart of the first runtime. */
export function writeHeadlines(byRuntime: ByRuntime): void {
  const [[runtime, results]] = byRuntime;
  writeFileSync(
    join(ROOT, 'docs/performance.svg'),
    chart(
      results.filter(({ row }) => !row.isMinor),
      runtime,
    ),
  );
  const headlines = only(byRuntime, ({ name }) => HEADLINES.includes(name));
  const file = join(ROOT, 'README.md');
  const place = /(?<=<!-- headlines -->\n)[\s\S]*(?=<!-- end of headlines -->)/;
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(place, () => `${runtimeTable(headlines)}\n`),
  );
}
