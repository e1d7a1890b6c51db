// Decides whether the new keys sort as the old ones did, and what follows if they do not.
import type { Catalog } from '../catalog.js';
import { suggestByHand } from '../errors.js';
import type { Change } from './change.js';
import type { KeyUse } from './order-dependency.js';
import { type RowCheck, rowCheck } from './rows.js';

/** `unknown` means that the planner's role cannot read the rows. */
export type Order = 'kept' | 'changed' | 'unknown';

/**
 * A query for the key of a row that may sort before its predecessor after the change. Where the
 * answer does not depend on the rows, it is returned instead.
 */
export function reorderedRowQuery(change: Change): { query: string } | Order {
  const { from, key, oldKey, time, isFollowUp } = change;
  const search = (old: string, position: string): { query: string } => ({
    query: `SELECT old_key::text FROM (SELECT ${old} AS old_key, ${position} <= lag(${position}) OVER (ORDER BY ${old}) AS moved
    FROM ${key.table} WHERE ${old} IS NOT NULL) pairs WHERE moved LIMIT 1`,
  });
  if (isFollowUp) return search(oldKey as string, key.name);
  if (from === 'uuid') return 'kept';
  if (from === 'text') return search(key.name, `upper("right"(${key.name}::text, 26) COLLATE "C")`);
  // Keys of the same millisecond sort by a hash. So do all keys that have no time.
  return time ? search(key.name, `date_trunc('milliseconds', ${time})`) : 'changed';
}

/**
 * The views, policies and checks whose results depend on the keys' order, except those in `byHand`.
 * A check counts only if it is `NOT VALID`, because the plan validates any other against the new
 * keys.
 */
export function orderDependents(
  uses: KeyUse[],
  { views, policies, checks }: Catalog,
  { byHand }: Change,
): KeyUse[] {
  const unvalidated = checks.filter(({ definition }) => definition.endsWith(' NOT VALID'));
  const labels = new Set([...views, ...policies, ...unvalidated].map(({ label }) => label));
  return uses.filter(
    ({ label, orderDependency }) => orderDependency && labels.has(label) && !byHand.has(label),
  );
}

export function describeOrderProblem({ label, orderDependency }: KeyUse): string {
  return `${label} depends on the order of the keys, through ${orderDependency}, and that order changes. ${suggestByHand(label)}`;
}

/** The plan's own check, since it may run on other rows than the planner read. */
export function orderChecks(dependents: KeyUse[], change: Change): RowCheck[] {
  const search = reorderedRowQuery(change);
  if (dependents.length === 0 || typeof search === 'string') return [];
  const problems = dependents.map(describeOrderProblem).join('\n');
  return [
    rowCheck(search.query, [change.key.table], 'The row whose key is ', ` moves.\n${problems}`),
  ];
}
