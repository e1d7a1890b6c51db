import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { BENCH } from './bundle.js';
import { chart } from './chart.js';
import { compare, type Result, type Start } from './compare.js';
import { builtIn, type Row } from './contender.js';
import { coldStarts } from './rows/cold-start.js';
import { floor, generating } from './rows/generating.js';
import { reading } from './rows/reading.js';
import { coldStart, keptBytes, openRuntime, processTime, RUNTIME_NAMES } from './runtimes.js';
import { sizeBudgets } from './sizes.js';
import { runtimeTable, sizeTable, timeTable } from './tables.js';

const USAGE = 'Usage: pnpm bench [--only PATTERN] [--rounds N] [--also lts,bun,chromium] [--write]';
const DOCS = join(BENCH, '../../docs');
/** A peer slower than this would take minutes to make the IDs that the memory figure needs. */
const SLOWEST_WEIGHED_NS = 20_000;

const { values: flags } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '7' },
    also: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(flags.rounds);
const others = flags.also?.split(',') ?? [];
if (
  !(rounds >= 1) ||
  others.some((name) => !RUNTIME_NAMES.includes(name)) ||
  (flags.write && flags.only)
) {
  console.error(USAGE);
  process.exit(2);
}

const sections: string[] = [];

function report(title: string, body: string): void {
  sections.push(`### ${title}\n\n${body}\n`);
  console.log(sections.at(-1));
}

function chosen<Item extends { name: string }>(title: string, items: Item[]): Item[] {
  return items.filter(({ name }) => new RegExp(flags.only ?? '', 'i').test(`${title} ${name}`));
}

function weigh(result: Result): Result {
  const { row, peer, peerNs = 0 } = result;
  if (row.memoryBudget === undefined) return result;
  const peerBytes = peer && peerNs < SLOWEST_WEIGHED_NS ? keptBytes(peer) : undefined;
  return { ...result, bytes: keptBytes(row.ours), peerBytes };
}

async function section(title: string, all: Row[], count: number, start: Start): Promise<Result[]> {
  const results = (await compare(chosen(title, all), count, start)).map(weigh);
  if (results.length > 0) report(title, timeTable(results));
  return results;
}

function versions(): string {
  const read = (folder: string): { version: string; devDependencies: object } =>
    JSON.parse(readFileSync(join(BENCH, folder, 'package.json'), 'utf8'));
  return Object.keys(read('.').devDependencies)
    .filter((name) => !name.startsWith('@ids/'))
    .map((name) => `${name} ${read(`node_modules/${name}`).version}`)
    .join(', ');
}

const node = await openRuntime('node');
const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}`;
report('Set-up', `${node.version} on ${machine}; ${rounds} rounds.\n\nWith ${versions()}.`);

const raced = [
  ...(await section('Generating', generating, rounds, node.start)),
  ...(await section('Reading', reading, rounds, node.start)),
];
await section('The floor', floor, rounds, node.start);
await section('Cold start', coldStarts, Math.ceil(rounds / 7), (contender) => ({
  time: () => coldStart(contender),
}));

const cli = JSON.stringify([join(BENCH, '../../packages/cli/dist/ids.cjs'), 'ulid']);
const startUp: Row = {
  name: '`ids ulid`',
  ours: builtIn('ids', cli),
  peers: [builtIn('`node -e 0`', '["-e", "0"]')],
  target: 0.5,
};
await section('CLI start-up', [startUp], Math.ceil(rounds / 2), ({ work }) => ({
  time: () => processTime(JSON.parse(work)),
}));

const budgets = chosen('Bundle size', sizeBudgets);
if (budgets.length > 0) report('Bundle size', sizeTable(budgets));

const elsewhere = new Map<string, Result[]>();
for (const name of others) {
  const runtime = await openRuntime(name);
  const rows = raced.filter(({ peerNs }) => peerNs).map(({ row }) => row);
  elsewhere.set(runtime.version, await compare(rows, Math.ceil(rounds / 4), runtime.start));
  await runtime.close();
}
if (elsewhere.size > 0) report('Other runtimes', runtimeTable(elsewhere));

if (flags.write) {
  const page = join(DOCS, 'performance.md');
  const results = /(?<=<!-- results -->\n)[\s\S]*(?=<!-- end of results -->)/;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(results, () => sections.join('\n')),
  );
  writeFileSync(join(DOCS, 'performance.svg'), chart(raced, node.version));
}
