// The statements that make a plan safe to run on a live database, and to run twice. Pure.
import { literal } from '../../postgres/quote.js';
import type { Catalog, Subject } from '../catalog.js';
import type { Change } from '../decide/change.js';
import type { RowCheck } from '../decide/rows.js';
import { digestsOf } from '../read/dependents.js';

export const LOCK_SECONDS = 10;

/** An earlier snapshot would miss what was written while the plan waited for its locks. */
export const CHECK_ISOLATION = `IF current_setting('transaction_isolation') <> 'read committed' THEN
    RAISE EXCEPTION 'Run this plan in a READ COMMITTED transaction.';
  END IF`;

/**
 * Writers are stopped from the key's table down, and readers from the bottom up, which deadlocks with
 * neither an insert of a parent and its child nor a foreign key's check. For any other order, each
 * attempt lets go of all that it holds, the first ones before PostgreSQL would look for a deadlock.
 * Later ones wait longer, which makes an autovacuum give way, and may abort such a transaction.
 */
export function lockAll({ key, referrers }: Change): string {
  const names = [...new Set([key, ...referrers].map(({ table }) => table))];
  return `FOR attempt IN 1..100 LOOP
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

/** Statements that set `is_done` if an earlier run has done the work. They read the variable `catalog`. */
function findIfDone(change: Change, { key: [, name] }: Subject): string {
  const { key, oldKey, from, to, forms } = change;
  const has = (list: string, item: object): string =>
    `catalog -> '${list}' @> ${literal(JSON.stringify([item]))}`;
  if (from !== 'text' || to === 'uuid') {
    const hasType = has('columns', { label: key.label, type: to === 'uuid' ? to : 'text' });
    return `is_done := ${hasType}${oldKey ? ` AND ${has('namedColumns', { name: `old_${name}` })}` : ''}`;
  }
  // The type stays the same, so the default must tell, and the rows unless a policy hides them.
  return `is_done := ${has('columns', { label: key.label, default: change.default })};
    IF is_done AND NOT row_security_active(${literal(key.table)}) THEN
      is_done := NOT EXISTS (SELECT FROM ${key.table} WHERE NOT (${forms.isNew(`${key.name}::text`)}));
    END IF`;
}

/** Compares the variable `catalog` with the one that the plan was made from. */
export function checkCatalog(
  digests: Record<string, string>,
  change: Change,
  subject: Subject,
  finish: string,
): string {
  return `SELECT string_agg(regexp_replace(key, '^[^:]*: ', ''), ', ') INTO fault
  FROM jsonb_each(${digestsOf('catalog')}) today
  FULL JOIN jsonb_each(${literal(JSON.stringify(digests, null, 4))}) planned USING (key)
  WHERE today.value IS DISTINCT FROM planned.value;
  IF fault IS NOT NULL THEN
    ${findIfDone(change, subject)};
    IF is_done THEN
      RAISE NOTICE 'The key has its new form already. Nothing changed.';
      ${finish};
      RETURN;
    END IF;
    RAISE EXCEPTION 'The schema has changed since this plan was made: %. Make a new plan.', fault;
  END IF`;
}

export function checkRows({ query, message }: RowCheck): string {
  return `fault := (${query});
  IF fault IS NOT NULL THEN RAISE EXCEPTION USING MESSAGE = format(${literal(message)}, fault); END IF`;
}

/**
 * Owners and grants differ between a laptop and production, so they are read when the plan runs. A
 * new view gets the default privileges of whoever runs the plan, which are taken back first.
 */
export function carryRights({ views }: Catalog): { save: string[]; restore: string[] } {
  if (views.length === 0) return { save: [], restore: [] };
  const ofViews = `pg_class v WHERE oid = ANY (ARRAY[${views.map(({ name }) => `to_regclass(${literal(name)})`).join(', ')}]::oid[])`;
  const grantee = "CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END";
  const acl = "coalesce(relacl, acldefault('r', relowner))";
  return {
    save: [
      `owners := ARRAY(SELECT format('ALTER VIEW %s OWNER TO %s', oid::regclass, relowner::regrole) FROM ${ofViews});
  grants := ARRAY(SELECT unnest(ARRAY(SELECT format('GRANT %s %s ON %s TO %s %s', privilege_type, columns, v.oid::regclass,
      ${grantee}, CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END)
    FROM (SELECT '', ${acl} UNION ALL SELECT format('(%I)', attname), attacl FROM pg_attribute WHERE attrelid = v.oid) rights (columns, acl),
      aclexplode(nullif(acl, '{}')))) FROM ${ofViews})`,
    ],
    restore: [
      `FOREACH command IN ARRAY owners LOOP EXECUTE command; END LOOP;
  grants := ARRAY(SELECT DISTINCT format('REVOKE ALL ON %s FROM %s', v.oid::regclass, ${grantee})
    FROM (SELECT * FROM ${ofViews}) v, aclexplode(${acl})) || grants;
  FOREACH command IN ARRAY grants LOOP EXECUTE command; END LOOP`,
    ],
  };
}
