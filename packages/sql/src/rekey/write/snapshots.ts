// A rewritten table looks empty to every snapshot that was taken before the plan committed. So the plan
// waits for other sessions' snapshots before it locks the tables, before it ends, and when its transaction commits.
import { dollarQuoted, literal } from '../../postgres/quote.js';
import type { Change } from '../decide/change.js';
import { LOCK_SECONDS } from './guards.js';

/** The key of the advisory lock: the bytes of `idsrekey`. */
const PLAN_LOCK = "x'69647372656b6579'::int8";

/**
 * A query for the other sessions that have a snapshot. It uses only columns that every role can read.
 * Autovacuum has no user. `is_blocked` means that a session waits for this one, directly or through others.
 */
const HOLDERS = `WITH RECURSIVE holder AS (SELECT pid, concat_ws(' ', virtualxid, backend_xmin) AS snapshot, pg_blocking_pids(pid) AS blockers
        FROM pg_stat_activity JOIN pg_locks USING (pid) WHERE virtualxid = virtualtransaction AND datname = current_database()
          AND backend_xmin IS NOT NULL AND usesysid IS NOT NULL
          AND pid NOT IN (SELECT pid FROM pg_stat_replication UNION SELECT pid FROM pg_stat_progress_vacuum)),
      waiter (pid) AS (SELECT pg_backend_pid() UNION SELECT holder.pid FROM holder JOIN waiter ON waiter.pid = ANY (blockers))
      SELECT pid, snapshot, pid IN (TABLE waiter) AS is_blocked FROM holder`;

/**
 * Waits for the snapshots that exist now. Later ones are ignored, since a busy server always has some.
 *
 * PostgreSQL does not show another session's isolation level. A session that is blocked by the first or the
 * second poll is taken to be `READ COMMITTED`, which takes a new snapshot once it has its locks. One that is
 * blocked later has kept its snapshot for a while, so it still counts, and the plan fails.
 */
export const AWAIT_SNAPSHOTS = `started := clock_timestamp();
  FOR poll IN 1..2147483647 LOOP
    PERFORM pg_stat_clear_snapshot();
    SELECT array_agg(snapshot), string_agg(pid::text, ', ') INTO snapshots, problem FROM (${HOLDERS}) holders
    WHERE (poll = 1 OR snapshot = ANY (snapshots)) AND (poll > 2 OR NOT is_blocked);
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

/** The number of times that the trigger queues itself again before it waits. */
const POSTPONEMENTS = 100;

/**
 * The trigger postpones itself, so that it runs after other deferred triggers, and so that a later
 * `SET CONSTRAINTS ALL IMMEDIATE` does not use it up. It then waits for the snapshots, and again for those
 * that were taken meanwhile, until a wait is short or the time is up.
 */
const ON_COMMIT = `
DECLARE first_started timestamptz := clock_timestamp(); started timestamptz; snapshots text[]; problem text;
BEGIN
  IF new.postponements > 0 THEN
    SET CONSTRAINTS pg_temp.ids_commit DEFERRED;
    INSERT INTO pg_temp.ids_commit VALUES (new.postponements - 1);
    RETURN NULL;
  END IF;
  LOOP
  ${AWAIT_SNAPSHOTS};
  EXIT WHEN clock_timestamp() - started < '0.1 s' OR clock_timestamp() - first_started > '${LOCK_SECONDS} s';
  END LOOP;
  RETURN NULL;
END`;

/**
 * The last wait. A migration may continue after the plan, so this is a deferred trigger, which all plans
 * of a transaction share. It fires whatever the role and `session_replication_role` are by then.
 */
export const AWAIT_SNAPSHOTS_ON_COMMIT = `IF to_regclass('pg_temp.ids_commit') IS NULL THEN
    CREATE TEMPORARY TABLE ids_commit (postponements int) ON COMMIT DROP;
    CREATE OR REPLACE FUNCTION pg_temp.ids_commit() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp
    AS ${dollarQuoted(ON_COMMIT)};
    CREATE CONSTRAINT TRIGGER ids_commit AFTER INSERT ON pg_temp.ids_commit DEFERRABLE FOR EACH ROW EXECUTE FUNCTION pg_temp.ids_commit();
    ALTER TABLE pg_temp.ids_commit ENABLE ALWAYS TRIGGER ids_commit;
    SET CONSTRAINTS pg_temp.ids_commit DEFERRED;
    INSERT INTO pg_temp.ids_commit VALUES (${POSTPONEMENTS});
  END IF`;
