// Asks PostgreSQL whether the expressions and the rows suit the new key. Nothing here writes.
import { dollarQuoted, literal } from '../../postgres/quote.js';
import type { Catalog, Context } from '../catalog.js';
import type { Change } from '../decide/change.js';
import { type Probe, probesOf } from '../decide/expressions.js';
import { type Order, reorderedRowQuery } from '../decide/order.js';
import { problemQuery, type RowCheck } from '../decide/rows.js';
import type { Finding } from '../errors.js';
import { LOCK_TIMEOUT, type Reader, type Session } from './client.js';
import type { Trees } from './trees.js';

const MARK = 'ids rekey probes: ';

/**
 * Returns the error of each probe that fails with a type error, by label. Other errors are left to the plan,
 * because the stand-in tables can cause them, as when a `GROUP BY` relies on a primary key.
 * A `DO` block cannot return a value, so it reports the failures by raising an error.
 */
async function tryProbes(
  { run }: Session,
  probes: Probe[],
  { objects }: Trees,
): Promise<Map<string, string>> {
  // A probe also contains the views that its object reads, so it needs their operators too.
  const path = ['pg_catalog', ...new Set(objects.flatMap((each) => each.operatorSchemas))];
  const trials = probes.map(
    ({ query }, i) => `BEGIN
    EXECUTE ${literal(`PREPARE ids_rekey_probe AS ${query}`)};
    DEALLOCATE ids_rekey_probe;
  EXCEPTION WHEN undefined_function OR datatype_mismatch OR cannot_coerce THEN problems := problems || jsonb_build_object('${i}', SQLERRM);
    WHEN OTHERS THEN NULL;
  END;`,
  );
  const block = `DECLARE problems jsonb := '{}'; BEGIN
    PERFORM pg_catalog.set_config('search_path', ${literal(path.join(', '))}, true), pg_catalog.set_config('lock_timeout', '${LOCK_TIMEOUT}', true);
    ${trials.join('\n')}
    IF problems <> '{}' THEN RAISE EXCEPTION '${MARK}%', problems; END IF; END`;
  try {
    await run(`DO ${dollarQuoted(block)}`);
    return new Map();
  } catch (error) {
    const answer = new RegExp(`${MARK}(\\{.*\\})`).exec((error as Error).message)?.[1];
    if (!answer) throw error;
    const errors = Object.entries<string>(JSON.parse(answer));
    return new Map(errors.map(([i, message]) => [probes[Number(i)].label, message]));
  }
}

/**
 * Finds the objects whose expressions do not suit the new key. Unless the key is a uuid now, they are
 * tested with `uuid`, which is stricter than `text`: a cast of text to integer, or a call of `typeid_to_uuid`,
 * would parse and then fail on every row. The errors that are quoted always come from the real type.
 */
export async function tryExpressions(
  session: Session,
  catalog: Catalog,
  context: Context,
  change: Change,
  trees: Trees,
): Promise<Finding[]> {
  const errorsWith = (type: string): Promise<Map<string, string>> =>
    tryProbes(session, probesOf(catalog, context, change, type), trees);
  const newType = change.to === 'uuid' ? 'uuid' : 'text';
  const strictType = change.from === 'uuid' ? 'text' : 'uuid';
  const failed = await errorsWith(strictType);
  const errors = failed.size > 0 && strictType !== newType ? await errorsWith(newType) : failed;
  return [...failed.keys()].map((label) => ({
    label,
    reason: errors.has(label)
      ? `${label} needs the key's old type (${errors.get(label)}).`
      : `${label} needs the key's old form, and the key becomes a ${change.to === 'ulid' ? 'ULID' : 'TypeID'} of type text.`,
  }));
}

/** Whether the planner's role can see every row of a changed table. */
export function canRead({ tables }: Context, table: string): boolean {
  return tables.every(({ name, isReadable }) => name !== table || isReadable);
}

/** Returns a message for each check that fails. Checks of rows that this role cannot see are left to the plan. */
export async function tryRows(
  read: Reader,
  checks: RowCheck[],
  context: Context,
): Promise<string[]> {
  const problems: string[] = [];
  for (const check of checks) {
    if (!check.tables.every((table) => canRead(context, table))) continue;
    const problem = await read<string | null>(problemQuery(check));
    if (problem) problems.push(problem);
  }
  return problems;
}

export async function tryOrder(read: Reader, change: Change, context: Context): Promise<Order> {
  const search = reorderedRowQuery(change);
  if (typeof search === 'string') return search;
  if (!canRead(context, change.key.table)) return 'unknown';
  return (await read<boolean>(`EXISTS (${search.query})`)) ? 'changed' : 'kept';
}
