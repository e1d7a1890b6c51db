import { type Result, ratioOf } from './compare.js';
import { bundleSize, type SizeBudget } from './sizes.js';

export function table(header: string[], rows: string[][]): string {
  // A column that is empty in every row is left out.
  const used = header.map((_, column) => rows.some((row) => row[column] !== ''));
  const lines = [header, header.map(() => '---'), ...rows];
  return lines
    .map(
      (cells) =>
        `| ${cells
          .filter((_, i) => used[i])
          .map((cell) => cell.replaceAll('|', '\\|'))
          .join(' | ')} |`,
    )
    .join('\n');
}

function duration(ns: number | undefined): string {
  if (ns === undefined) return '';
  const [value, unit] =
    ns >= 1e9
      ? [ns / 1e9, 's']
      : ns >= 1e6
        ? [ns / 1e6, 'ms']
        : ns >= 1e4
          ? [ns / 1e3, 'µs']
          : [ns, 'ns'];
  return `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
}

export function bytes(count: number | undefined): string {
  return count === undefined ? '' : `${count.toLocaleString('en')} B`;
}

export function formatRatio(ratio: number | undefined): string {
  return ratio === undefined ? '' : ratio.toFixed(ratio < 10 ? 2 : 1);
}

function verdict(limit: string, isMet: boolean): string {
  return isMet ? limit : `${limit} **missed**`;
}

function peerName({ peer, row }: Result): string {
  return peer?.name ?? (row.ceilingNs ? "the layout's ceiling" : '');
}

function workOf({ row }: Result): string {
  return row.note ? `${row.name} (${row.note})` : row.name;
}

function peakOf({ peakBytes }: Result): string {
  return peakBytes ? `${Math.round(peakBytes / 1e6)} MB` : '';
}

/** The ratio and the fastest peer, as in "1.44× nanoid". */
function comparison(result: Result): string {
  return result.peerNs === undefined ? '' : `${formatRatio(ratioOf(result))}× ${peerName(result)}`;
}

/** For the manual. If every row has the same peer, the header names it. */
export function resultTable(results: Result[]): string {
  const peers = new Set(results.map(peerName));
  const hasOnePeer = peers.size === 1;
  return table(
    ['Work', 'Ours', hasOnePeer ? `Ratio to ${[...peers][0]}` : 'Ratio', 'Peak memory'],
    results.map((result) => [
      workOf(result),
      duration(result.ns),
      hasOnePeer ? formatRatio(ratioOf(result)) : comparison(result),
      peakOf(result),
    ]),
  );
}

/** For the terminal: every figure, with its target. */
export function timeTable(results: Result[]): string {
  return table(
    [
      'Work',
      'Ours',
      'Peer',
      'Its time',
      'Ratio',
      'Target',
      'Kept ID',
      "Peer's kept ID",
      'Peak memory',
    ],
    results.map((result) => {
      const { name, target, memoryBudget = 0 } = result.row;
      const ratio = ratioOf(result);
      return [
        name,
        duration(result.ns),
        peerName(result),
        duration(result.peerNs),
        formatRatio(ratio),
        target && ratio ? verdict(`${Number(target.toFixed(2))}`, ratio >= target) : '',
        verdict(bytes(result.bytes), (result.bytes ?? 0) <= memoryBudget),
        bytes(result.peerBytes),
        peakOf(result),
      ];
    }),
  );
}

/** The same rows, by the runtime that they ran on. */
export type ByRuntime = Map<string, Result[]>;

export function only(byRuntime: ByRuntime, isWanted: (row: Result['row']) => boolean): ByRuntime {
  return new Map(
    [...byRuntime].map(([name, all]) => [name, all.filter(({ row }) => isWanted(row))]),
  );
}

/** The ratio and the fastest peer on each runtime. With `isDetailed`, also our time on the first. */
export function runtimeTable(byRuntime: ByRuntime, isDetailed = false): string {
  const columns = [...byRuntime.values()];
  return table(
    ['Work', 'Ours', ...byRuntime.keys()],
    columns[0].map((first, i) => [
      workOf(first),
      isDetailed ? duration(first.ns) : '',
      ...columns.map((results) => comparison(results[i]) || 'no peer runs'),
    ]),
  );
}

export function sizeTable(budgets: SizeBudget[], hasBudgets: boolean): string {
  return table(
    ['Import', 'Ours', 'Budget', 'Peer', 'Its size'],
    budgets.map(({ name, module, budget, peer }) => {
      const size = bundleSize(name, module);
      return [
        `\`${name}\` of \`${module}\``,
        bytes(size),
        hasBudgets ? verdict(bytes(budget), size <= budget) : '',
        peer?.[1] ?? '',
        bytes(peer && bundleSize(...peer)),
      ];
    }),
  );
}
