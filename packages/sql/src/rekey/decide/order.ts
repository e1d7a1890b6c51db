// Decides whether the new keys sort as the old ones did, and what follows if they do not.
import type { Catalog } from '../catalog.js';
import type { Finding } from '../errors.js';
import type { Change } from './change.js';
import { describeFinding, findUndecided } from './decisions.js';
import type { KeyUses } from './key-uses.js';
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
 * The objects that need a decision if the order of the keys changes. One that depends on it cannot be
 * kept, unless it is an index, a trigger, or a check that the plan validates against the new keys.
 */
export function findingsOfOrder(uses: KeyUses[], { views, policies, checks }: Catalog): Finding[] {
  const unvalidated = checks.filter(({ definition }) => definition.endsWith(' NOT VALID'));
  const unchecked = new Set([...views, ...policies, ...unvalidated].map(({ label }) => label));
  return uses.flatMap(({ label, usesOrder, orderDependency }): Finding | [] => {
    if (orderDependency && unchecked.has(label)) {
      const reason = `${label} depends on the order of the keys, through ${orderDependency}, and that order changes.`;
      return { label, reason };
    }
    const reason = `${label} sorts or compares keys, and their order changes.`;
    return usesOrder ? { label, reason, canKeep: true } : [];
  });
}

/** The plan's own check, since it may run on other rows than the planner read. */
export function orderChecks(findings: Finding[], change: Change): RowCheck[] {
  const search = reorderedRowQuery(change);
  const problems = findUndecided(findings, change).map((each) => describeFinding(each));
  if (problems.length === 0 || typeof search === 'string') return [];
  const after = ` moves.\n${problems.join('\n')}`;
  return [rowCheck(search.query, [change.key.table], 'The row whose key is ', after)];
}
