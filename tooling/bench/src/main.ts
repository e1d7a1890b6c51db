import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { BENCH } from './bundle.js';
import { chart } from './chart.js';
import { compare, type Result, type Start } from './compare.js';
import { builtIn, type Row } from './contender.js';
import { timeLogs } from './logs.js';
import { writePages } from './pages.js';
import { measurePostgres } from './postgres.js';
import { CLI } from './processes.js';
import { timeRekey } from './rekey.js';
import { coldStarts, floor, generating, otherCalls, reading } from './rows/index.js';
import { coldStart, keptBytes, openRuntime, processTime, RUNTIME_NAMES } from './runtimes.js';
import { sizeBudgets } from './sizes.js';
import { timeStreams } from './streams.js';
import { runtimeTable, sizeTable, table, timeTable } from './tables.js';

const USAGE =
  'Usage: pnpm bench [--only PATTERN] [--rounds N] [--also lts,bun,chromium,postgres] [--write]';
/** A peer slower than this would take minutes to make the IDs that the memory figure needs. */
const SLOWEST_WEIGHED_NS = 1000;

const { values: flags } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '4' },
    also: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(flags.rounds);
const others = flags.also?.split(',') ?? [];
if (
  !(rounds >= 1) ||
  others.some((name) => ![...RUNTIME_NAMES, 'postgres'].includes(name)) ||
  (flags.write && flags.only)
) {
  console.error(USAGE);
  process.exit(2);
}

const sections: string[] = [];

function report(title: string, body: string): void {
  sections.push(`## ${title}\n\n${body}\n`);
  console.log(sections.at(-1));
}

function reportTimes(title: string, results: Result[]): Result[] {
  if (results.length > 0) report(title, timeTable(results));
  return results;
}

function isChosen(name: string): boolean {
  return new RegExp(flags.only ?? '', 'i').test(name);
}

function chosen<Item extends { name: string }>(title: string, items: Item[]): Item[] {
  return items.filter(({ name }) => isChosen(`${title} ${name}`));
}

function weigh(result: Result): Result {
  const { row, peer, peerNs = 0 } = result;
  if (row.memoryBudget === undefined) return result;
  const peerBytes =
    peer && !row.awaited && peerNs < SLOWEST_WEIGHED_NS ? keptBytes(peer) : undefined;
  return { ...result, bytes: keptBytes(row.ours), peerBytes };
}

async function section(title: string, all: Row[], count: number, start: Start): Promise<Result[]> {
  return reportTimes(title, (await compare(chosen(title, all), count, start)).map(weigh));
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

const half = Math.ceil(rounds / 2);
const quarter = Math.ceil(rounds / 4);
const raced = [
  ...(await section('Generating', generating, rounds, node.start)),
  ...(await section('Reading', reading, rounds, node.start)),
];
await section('Other calls', otherCalls, half, node.start);
await section('The floor', floor, half, node.start);
await section('Cold start', coldStarts, quarter, (contender) => ({
  time: () => coldStart(contender),
}));

const startUp: Row = {
  name: '`ids ulid`',
  ours: builtIn('ids', JSON.stringify([CLI, 'ulid'])),
  peers: [builtIn('`node -e 0`', '["-e", "0"]')],
  target: 0.5,
};
await section('CLI start-up', [startUp], half, ({ work }) => ({
  time: () => processTime(JSON.parse(work)),
}));
if (isChosen('CLI on large files')) reportTimes('CLI on large files', timeStreams(half));
if (isChosen('CLI on logs')) reportTimes('CLI on logs', timeLogs(half));
if (others.includes('postgres') && isChosen('Changing a key in PostgreSQL'))
  reportTimes('Changing a key in PostgreSQL', await timeRekey());
if (others.includes('postgres') && isChosen('A million rows in PostgreSQL')) {
  const { times, sizes } = await measurePostgres();
  reportTimes('A million rows in PostgreSQL', times);
  report('A million keys in PostgreSQL', table(['Key', 'Table', 'Index'], sizes));
}

const budgets = chosen('Bundle size', sizeBudgets);
if (budgets.length > 0) report('Bundle size', sizeTable(budgets));

const elsewhere = new Map<string, Result[]>();
for (const name of others.filter((each) => each !== 'postgres')) {
  const runtime = await openRuntime(name);
  // The targets bind on the first runtime; on the others it is enough to be level.
  const rows = raced
    .filter(({ peerNs }) => peerNs)
    .map(({ row }) => ({ ...row, target: undefined }));
  const results = await compare(rows, quarter, runtime.start);
  elsewhere.set(runtime.version, results);
  await runtime.close();
}
if (elsewhere.size > 0) report('Other runtimes', runtimeTable(elsewhere));

if (flags.write) writePages(sections, raced, chart(raced, node.version));
