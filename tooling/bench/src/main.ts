import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { BENCH } from './bundle.js';
import { compare, type Result, type Start } from './compare.js';
import { builtIn, type Row } from './contender.js';
import { timeLogs } from './logs.js';
import { memoryTable } from './memory.js';
import { writeHeadlines, writeSections } from './pages.js';
import { measurePostgres } from './postgres.js';
import { CLI } from './processes.js';
import { timeRekey } from './rekey.js';
import { beforeJit, coldStarts, floor, generating, otherCalls, reading } from './rows/index.js';
import { findOutsidePeers } from './rows/outside.js';
import {
  coldStart,
  keptBytes,
  lowerTiers,
  openRuntime,
  processTime,
  RUNTIME_NAMES,
} from './runtimes.js';
import { sizeBudgets } from './sizes.js';
import { timeStreams } from './streams.js';
import {
  type ByRuntime,
  only,
  resultTable,
  runtimeTable,
  sizeTable,
  table,
  timeTable,
} from './tables.js';

const USAGE =
  'Usage: pnpm bench [--only PATTERN] [--rounds N] [--also lts,bun,chromium,postgres] [--peers FOLDER] [--write]';
/** A peer slower than this would take minutes to make the IDs that the memory figure needs. */
const SLOWEST_WEIGHED_NS = 1000;

const { values: flags } = parseArgs({
  args: process.argv.slice(2).filter((argument) => argument !== '--'),
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '4' },
    also: { type: 'string' },
    peers: { type: 'string' },
    write: { type: 'boolean' },
  },
});
const rounds = Number(flags.rounds);
const others = flags.also?.split(',') ?? [];
if (!(rounds >= 1) || others.some((name) => ![...RUNTIME_NAMES, 'postgres'].includes(name))) {
  console.error(USAGE);
  process.exit(2);
}

const outside = findOutsidePeers(flags.peers);
if (outside.missing.length > 0) {
  console.error(
    `These peers are missing, so some ratios will be too high: ${outside.missing.join(', ')}. Give their folder as --peers.`,
  );
  if (flags.write) process.exit(2);
}

/**
 * The sections for the manual. Targets are only printed.
 */
const sections = new Map<string, string>();

function print(title: string, body: string): void {
  console.log(`## ${title}\n\n${body}\n`);
}

function report(title: string, body: string, forManual = body): void {
  print(title, body);
  sections.set(title, forManual);
  if (flags.write) writeSections(sections);
}

function reportTimes(title: string, results: Result[]): void {
  const major = results.filter(({ row }) => !row.isMinor);
  if (results.length > 0) report(title, timeTable(results), resultTable(major));
}

function isChosen(name: string): boolean {
  return new RegExp(flags.only ?? '', 'i').test(name);
}

/**
 * Returns the rows that `--only` selects. With `--write`, it selects by title only, since a section
 * is replaced whole.
 */
function chosen<Item extends { name: string }>(title: string, items: Item[]): Item[] {
  return items.filter(({ name }) => isChosen(flags.write ? title : `${title} ${name}`));
}

function weigh(result: Result): Result {
  const { row, peer, peerNs = 0 } = result;
  if (row.memoryBudget === undefined) return result;
  const peerBytes =
    peer && !row.awaited && peerNs < SLOWEST_WEIGHED_NS ? keptBytes(peer) : undefined;
  return { ...result, bytes: keptBytes(row.ours), peerBytes };
}

async function section(title: string, all: Row[], count: number, start: Start): Promise<void> {
  reportTimes(title, (await compare(outside.addTo(chosen(title, all)), count, start)).map(weigh));
}

/** Times rows on other runtimes, which have their own targets. */
async function raceOn(
  names: string[],
  title: string,
  rows: Row[],
  count: number,
): Promise<ByRuntime> {
  const byRuntime: ByRuntime = new Map();
  for (const name of rows.length > 0 ? names : []) {
    const runtime = await openRuntime(name);
    const bound = rows.map((row) => ({
      ...row,
      target: { lts: row.ltsTarget, bun: row.bunTarget }[name],
    }));
    const results = await compare(bound, count, runtime.start);
    print(`${title}, on ${runtime.version}`, timeTable(results));
    byRuntime.set(runtime.version, results);
    await runtime.close();
  }
  return byRuntime;
}

/**
 * Reports a section with a column for each version of Node. Each gets the same number of rounds.
 */
async function onEachNode(title: string, all: Row[]): Promise<ByRuntime> {
  const rows = outside.addTo(chosen(title, all));
  if (rows.length === 0) return new Map();
  const results = (await compare(rows, rounds, node.start)).map(weigh);
  const lts = await raceOn(
    others.filter((name) => name === 'lts'),
    title,
    rows,
    rounds,
  );
  const byRuntime = new Map([[node.version, results], ...lts]);
  report(
    title,
    timeTable(results),
    runtimeTable(
      only(byRuntime, (row) => !row.isMinor),
      true,
    ),
  );
  return byRuntime;
}

/** Reports the headline formats that have a pooled peer, with a column for each lower tier. */
async function beforeWarmUp(title: string): Promise<void> {
  const rows = outside.addTo(chosen(title, beforeJit));
  if (rows.length === 0) return;
  const byTier: ByRuntime = new Map();
  const tiers = [...lowerTiers('node'), ...(others.includes('lts') ? lowerTiers('lts') : [])];
  for (const { version, start, target } of tiers) {
    const bound = rows.map((row) => ({ ...row, target: row.target && target }));
    const results = await compare(bound, rounds, start);
    print(`${title}, on ${version}`, timeTable(results));
    byTier.set(version, results);
  }
  report(title, runtimeTable(byTier));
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
report(
  'Set-up',
  `${node.version} on ${machine}.\n\nWith ${[versions(), ...outside.found].join(', ')}.`,
);

const half = Math.ceil(rounds / 2);
const quarter = Math.ceil(rounds / 4);
const generated = await onEachNode('Generating', generating);
if (flags.write && generated.size > 0) writeHeadlines(generated);
await onEachNode('Reading', reading);
const calls = await compare(outside.addTo(chosen('Other calls', otherCalls)), half, node.start);
if (calls.length > 0) print('Other calls', timeTable(calls.map(weigh)));
await onEachNode('The floor', floor);
await beforeWarmUp('Before the JIT has warmed up');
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

if (isChosen('Memory')) report('Memory', memoryTable());

const budgets = chosen('Bundle size', sizeBudgets);
if (budgets.length > 0) report('Bundle size', sizeTable(budgets, true), sizeTable(budgets, false));

const elsewhere = await raceOn(
  others.filter((name) => name === 'bun' || name === 'chromium'),
  'Generating',
  outside.addTo(
    chosen(
      'Other runtimes',
      generating.filter(({ isMinor }) => !(isMinor && flags.write)),
    ),
  ),
  quarter,
);
if (elsewhere.size > 0) report('Other runtimes', runtimeTable(elsewhere));
