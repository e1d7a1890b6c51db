import type { Contender, Row } from './contender.js';

export interface Result {
  row: Row;
  ns: number;
  /** The fastest peer that could run. */
  peer?: Contender;
  /** That peer's time. For a Snowflake, the shortest time that its layout allows. */
  peerNs?: number;
  bytes?: number;
  peerBytes?: number;
  /** The peak memory of the whole process. */
  peakBytes?: number;
}

export function ratioOf({ ns, peerNs }: Result): number | undefined {
  return peerNs === undefined ? undefined : peerNs / ns;
}

/** A contender that is ready to be timed. */
export interface Runner {
  /** Times one batch, and returns nanoseconds per call, or NaN if the contender cannot run here. */
  time(): number | Promise<number>;
  stop?(): Promise<void>;
}

export type Start = (contender: Contender, row: Row) => Runner | Promise<Runner>;

/**
 * Batches per round. With this many, each contender is likely to get one while the machine is
 * quiet.
 */
const TURNS = 20;

/**
 * Returns each contender's best time, since noise only ever adds time. Each round starts new
 * processes for every row. They take turns batch by batch, so that a slow period of the machine
 * affects them all equally.
 */
export async function compare(rows: Row[], rounds: number, start: Start): Promise<Result[]> {
  const best = rows.map((row) => [row.ours, ...row.peers].map(() => Number.POSITIVE_INFINITY));
  for (let round = 0; round < rounds; round++) {
    for (const [i, row] of rows.entries()) {
      const runners: Runner[] = [];
      for (const contender of [row.ours, ...row.peers]) runners.push(await start(contender, row));
      for (let turn = 0; turn < TURNS; turn++) {
        for (const [j, runner] of runners.entries()) {
          const ns = await runner.time();
          if (ns < best[i][j]) best[i][j] = ns;
        }
      }
      for (const runner of runners) await runner.stop?.();
    }
  }
  return rows.map((row, i) => {
    const [ns, ...peers] = best[i];
    const peerNs = Math.min(...peers);
    if (!Number.isFinite(peerNs)) return { row, ns, peerNs: row.ceilingNs };
    return { row, ns, peerNs, peer: row.peers[peers.indexOf(peerNs)] };
  });
}
