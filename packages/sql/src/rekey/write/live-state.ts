// State that the plan reads when it runs, and restores afterwards. It can differ between a laptop and
// production, so it is not part of the `Catalog`.
import { literal } from '../../postgres/quote.js';
import type { Catalog, OtherObject } from '../catalog.js';
import { oidsOf, roleName } from '../fragments.js';

interface Saved {
  save: string[];
  restore: string[];
}

/** A new view gets the default privileges of the role that runs the plan, so those are revoked first. */
export function carryRights({ views }: Catalog): Saved {
  if (views.length === 0) return { save: [], restore: [] };
  const ofViews = `pg_class v WHERE oid = ANY (${oidsOf(views.map(({ name }) => name))})`;
  const acl = "coalesce(relacl, acldefault('r', relowner))";
  return {
    save: [
      `owners := ARRAY(SELECT format('ALTER %s %s OWNER TO %s', CASE relkind WHEN 'm' THEN 'MATERIALIZED VIEW' ELSE 'VIEW' END, oid::regclass, relowner::regrole) FROM ${ofViews});
  grants := ARRAY(SELECT unnest(ARRAY(SELECT format('GRANT %s %s ON %s TO %s %s', privilege_type, columns, v.oid::regclass,
      ${roleName('grantee')}, CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END)
    FROM (SELECT '', ${acl} UNION ALL SELECT format('(%I)', attname), attacl FROM pg_attribute WHERE attrelid = v.oid) rights (columns, acl),
      aclexplode(nullif(acl, '{}')))) FROM ${ofViews})`,
    ],
    restore: [
      "restoring_state := 'the owners and grants of the views'",
      'FOREACH command IN ARRAY owners LOOP EXECUTE command; END LOOP',
      `grants := ARRAY(SELECT DISTINCT pg_catalog.format('REVOKE ALL ON %s FROM %s', v.oid::regclass, ${roleName('grantee')})
    FROM (SELECT * FROM ${ofViews}) v, aclexplode(${acl})) OPERATOR(pg_catalog.||) grants`,
      'FOREACH command IN ARRAY grants LOOP EXECUTE command; END LOOP',
    ],
  };
}

/**
 * The statements to run before and after the definition of an object that the user edits. Its rights come
 * from the variable `catalog`. An edit may change a function's arguments, so the function is found as the
 * one that is new. It has the default privileges, which are revoked first.
 */
export function restoreRights({
  label,
  isRoutine,
}: OtherObject): [before: string[], after: string[]] {
  const saved = `jsonb_array_elements(catalog -> 'others') item, jsonb_array_elements_text(item -> 'rights') WITH ORDINALITY saved (template, place)
      WHERE item ->> 'label' = ${literal(label)}`;
  const runAll = (query: string): string =>
    `FOR command IN ${query} LOOP EXECUTE command; END LOOP`;
  if (!isRoutine)
    return [[], [runAll(`SELECT pg_catalog.format(template, NULL::text) FROM ${saved}`)]];
  return [
    ['routines := ARRAY(SELECT oid FROM pg_proc)'],
    [
      runAll(`SELECT pg_catalog.format(template, f.oid::regprocedure) FROM pg_proc f, LATERAL (
      SELECT 'REVOKE ALL ON ROUTINE %s FROM ' || replace(${roleName('grantee')}, '%', '%%'), 0 FROM aclexplode(coalesce(proacl, acldefault('f', proowner)))
      UNION ALL SELECT template, place FROM ${saved}) steps (template, place)
    WHERE f.oid <> ALL (routines) ORDER BY place`),
    ],
  ];
}

/**
 * Foreign keys and deferrable unique constraints are enforced by internal triggers, which can be
 * disabled. A new constraint's triggers get new names, so they are matched by what they do.
 */
export function carryTriggerStates(): Saved {
  const triggers = `(SELECT tgrelid, tgname, tgenabled, ROW(tgrelid, tgtype, tgfoid, conrelid, conkey, confrelid, CASE conparentid WHEN 0 THEN conname END)::text AS purpose
    FROM pg_trigger JOIN pg_constraint k ON k.oid = tgconstraint WHERE tgisinternal) internal`;
  return {
    save: [
      `trigger_states := (SELECT jsonb_object_agg(purpose, tgenabled) FROM ${triggers} WHERE tgenabled <> 'O')`,
    ],
    restore: [
      "restoring_state := 'the disabled state of a constraint''s triggers'",
      `FOR command IN SELECT pg_catalog.format('ALTER TABLE ONLY %s %s TRIGGER %I', tgrelid::regclass,
    CASE trigger_states ->> purpose WHEN 'D' THEN 'DISABLE' WHEN 'R' THEN 'ENABLE REPLICA' ELSE 'ENABLE ALWAYS' END, tgname)
    FROM ${triggers} WHERE trigger_states ->> purpose <> tgenabled::text
  LOOP EXECUTE command; END LOOP`,
    ],
  };
}
