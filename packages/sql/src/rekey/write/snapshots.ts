// A rewritten table looks empty to every snapshot that was taken before the plan committed. So the plan
// waits for other sessions' snapshots twice: before it locks the tables, and before it ends.
import { literal } from '../../postgres/quote.js';
import type { Change } from '../decide/change.js';
import { LOCK_SECONDS } from './guards.js';

/** The key of the advisory lock: the bytes of `idsrekey`. */
const PLAN_LOCK = "x'69647372656b6579'::int8";

/**
 * A query for the other sessions that have a snapshot. It uses only columns that every role can read.
 * Autovacuum has no user. A session that waits for this one, directly or through others, is left out,
 * because it cannot end first.
 */
const HOLDERS = `WITH RECURSIVE holder AS (SELECT pid, concat_ws(' ', virtualxid, backend_xmin) AS snapshot, pg_blocking_pids(pid) AS blockers
        FROM pg_stat_activity JOIN pg_locks USING (pid) WHERE virtualxid = virtualtransaction AND datname = current_database()
          AND backend_xmin IS NOT NULL AND usesysid IS NOT NULL
          AND pid NOT IN (SELECT pid FROM pg_stat_replication UNION SELECT pid FROM pg_stat_progress_vacuum)),
      waiter (pid) AS (SELECT pg_backend_pid() UNION SELECT holder.pid FROM holder JOIN waiter ON waiter.pid = ANY (blockers))
      SELECT pid, snapshot FROM holder WHERE pid NOT IN (TABLE waiter)`;

/** Waits for the snapshots that exist now. Later ones are ignored, since a busy server always has some. */
export const AWAIT_SNAPSHOTS = `started := clock_timestamp();
  snapshots := NULL;
  LOOP
    PERFORM pg_stat_clear_snapshot();
    SELECT array_agg(snapshot), string_agg(pid::text, ', ') INTO snapshots, problem FROM (${HOLDERS}) holders
    WHERE snapshots IS NULL OR snapshot = ANY (snapshots);
    EXIT WHEN snapshots IS NULL;
    IF clock_timestamp() - started > '${LOCK_SECONDS} s' THEN
      RAISE lock_not_available USING MESSAGE = format('The session with process ID %s has a snapshot that would see the changed tables as empty, and kept it for ${LOCK_SECONDS} seconds. Nothing changed: end its transaction, and run the plan again.', problem);
    END IF;
    PERFORM pg_sleep(0.05);
  END LOOP`;

/**
 * The first wait, during which the tables stay in use. Plans take turns, because two of them would each
 * wait for the other's snapshot. A second run does not wait, if a column's type shows that it is one.
 */
export function awaitEarlierSnapshots(change: Change): string[] {
  const { key, referrers, from, to, isFollowUp } = change;
  const { table, name } = isFollowUp ? referrers[0] : key;
  const type = to === 'uuid' ? to : 'text';
  const hasNewType = `EXISTS (SELECT FROM pg_attribute WHERE attrelid = to_regclass(${literal(table)})
    AND quote_ident(attname) = ${literal(name)} AND atttypid = '${type}'::regtype)`;
  return [
    `BEGIN
    PERFORM pg_advisory_xact_lock(${PLAN_LOCK});
  EXCEPTION WHEN lock_not_available THEN
    RAISE lock_not_available USING MESSAGE = 'Another plan is running in this database. Nothing changed: run the plan again.';
  END`,
    from === type ? AWAIT_SNAPSHOTS : `IF NOT ${hasNewType} THEN\n  ${AWAIT_SNAPSHOTS};\n  END IF`,
  ];
}
