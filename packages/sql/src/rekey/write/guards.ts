// The statements that make a plan safe to run on a live database, and to run twice.
import { literal } from '../../postgres/quote.js';
import type { Subject } from '../catalog.js';
import type { Change } from '../decide/change.js';
import type { RowCheck } from '../decide/rows.js';
import { digestsOf } from '../read/dependents.js';

export const LOCK_SECONDS = 10;

/**
 * At a higher isolation level, the plan would miss rows that were written while it waited for its
 * locks.
 */
export const CHECK_ISOLATION = `IF current_setting('transaction_isolation') <> 'read committed' THEN
    RAISE EXCEPTION 'Run this plan in a READ COMMITTED transaction.';
  END IF`;

/**
 * Locks the tables in two passes: against writers from the key's table down to its children, and
 * then against readers in the reverse order. That cannot deadlock with an insert of a parent and
 * its child, or with a foreign key's check.
 *
 * For transactions that lock in any other order, an attempt that times out releases all its locks.
 * The first attempts time out before PostgreSQL checks for deadlocks. Later ones wait longer, which
 * cancels an autovacuum and may abort such a transaction.
 */
export function lockAll({ tables }: Change): string {
  const names = tables.map(({ name }) => name);
  return `started := clock_timestamp();
  FOR attempt IN 1..100 LOOP
    BEGIN
      PERFORM set_config('lock_timeout', least(attempt * attempt * 100, 3000)::text, true);
      LOCK ${names.join(', ')} IN SHARE ROW EXCLUSIVE MODE;
      LOCK ${names.reverse().join(', ')};
      EXIT;
    EXCEPTION WHEN lock_not_available OR deadlock_detected THEN
      IF clock_timestamp() - started > '${LOCK_SECONDS} s' THEN
        RAISE lock_not_available USING MESSAGE = 'Other transactions held the tables for ${LOCK_SECONDS} seconds. Nothing changed: run the plan again.';
      END IF;
    END;
  END LOOP;
  PERFORM set_config('lock_timeout', '${LOCK_SECONDS} s', true)`;
}

/** Statements that set `is_done` if an earlier run has changed every column. They read the variable `catalog`. */
function findIfDone(change: Change, { key: [, name] }: Subject): string {
  const { key, referrers, oldKey, from, to, forms, isFollowUp } = change;
  const has = (list: string, items: object[]): string =>
    `catalog -> '${list}' @> ${literal(JSON.stringify(items))}`;
  const type = to === 'uuid' ? to : 'text';
  const columns = (isFollowUp ? referrers : [key, ...referrers]).map(({ label }) => ({
    label,
    type,
  }));
  const hasNewTypes = has('columns', columns);
  if (from !== type)
    return `is_done := ${hasNewTypes}${oldKey ? ` AND ${has('namedColumns', [{ name: `old_${name}` }])}` : ''}`;
  // From text to text the type shows nothing, so the default and the rows are checked too.
  const rowTests = change.tables.map(({ name: table, columns: names }) => {
    const areNew = names.map((column) => forms.isNew(`${column}::text`)).join(' AND ');
    return `IF is_done THEN
      is_forced := row_security_active(${literal(table)});
      IF is_forced THEN ALTER TABLE ${table} NO FORCE ROW LEVEL SECURITY; END IF;
      is_done := NOT EXISTS (SELECT FROM ${table} WHERE NOT (${areNew}));
      IF is_forced THEN ALTER TABLE ${table} FORCE ROW LEVEL SECURITY; END IF;
    END IF`;
  });
  const hasNewDefault = has('columns', [{ label: key.label, default: change.default }]);
  return [`is_done := ${hasNewTypes} AND ${hasNewDefault}`, ...rowTests].join(';\n    ');
}

/**
 * Compares the variable `catalog` with the one that the plan was made from. A function or a publication
 * that is only involved may be missing, as on a subscriber.
 */
export function checkCatalog(
  digests: Record<string, string>,
  change: Change,
  subject: Subject,
  finish: string,
): string {
  return `SELECT string_agg(regexp_replace(key, '^[^:]*: ', ''), ', ') INTO problem
  FROM jsonb_each(${digestsOf('catalog')}) today
  FULL JOIN jsonb_each(${literal(JSON.stringify(digests, null, 4))}) planned USING (key)
  WHERE today.value IS DISTINCT FROM planned.value AND (today.value IS NOT NULL OR key !~ '^involved:');
  IF problem IS NOT NULL THEN
    ${findIfDone(change, subject)};
    IF is_done THEN
      RAISE NOTICE 'The key has its new form already. Nothing changed.';
      ${finish};
      RETURN;
    END IF;
    RAISE EXCEPTION 'The schema has changed since this plan was made: %. Make a new plan.', problem;
  END IF`;
}

export function checkRows({ query, message }: RowCheck): string {
  return `problem := (${query});
  IF problem IS NOT NULL THEN RAISE EXCEPTION USING MESSAGE = format(${literal(message)}, problem); END IF`;
}
