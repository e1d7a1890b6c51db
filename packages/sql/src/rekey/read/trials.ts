// Asks PostgreSQL whether the expressions and the rows suit the new key. Nothing here writes.
import { dollarQuoted, literal } from '../../postgres/quote.js';
import type { Context } from '../catalog.js';
import type { Change } from '../decide/change.js';
import type { Probe } from '../decide/expressions.js';
import { type Order, reorderedRowQuery } from '../decide/order.js';
import { problemQuery, type RowCheck } from '../decide/rows.js';
import type { Finding } from '../errors.js';
import { LOCK_TIMEOUT, type Reader, type Session } from './client.js';
import type { Trees } from './trees.js';

const MARK = 'ids rekey probes: ';

/**
 * Returns a finding for each probe that fails with a type error. Other errors are left to the plan,
 * because the stand-in tables can cause them, as when a `GROUP BY` relies on a primary key.
 * A `DO` block cannot return a value, so it reports the failures by raising an error.
 */
export async function tryProbes(
  { run }: Session,
  probes: Probe[],
  { objects }: Trees,
): Promise<Finding[]> {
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
    return [];
  } catch (error) {
    const answer = new RegExp(`${MARK}(\\{.*\\})`).exec((error as Error).message)?.[1];
    if (!answer) throw error;
    return Object.entries(JSON.parse(answer)).map(([i, reason]) => {
      const { label } = probes[Number(i)];
      return { label, reason: `${label} needs the key's old type (${reason}).` };
    });
  }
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
