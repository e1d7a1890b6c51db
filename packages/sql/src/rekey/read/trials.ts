// Asks PostgreSQL whether the expressions and the rows can be carried. It changes nothing.
import { dollarQuoted, literal } from '../../postgres/quote.js';
import type { Context } from '../catalog.js';
import type { Probe } from '../decide/expressions.js';
import type { RowCheck } from '../decide/rows.js';
import { DROP_FIRST } from '../errors.js';
import type { Reader, RekeyClient } from './client.js';

const MARK = 'ids rekey probes: ';

/**
 * Only an error of types counts. Any other comes from the stand-ins, as where a `GROUP BY` relies on
 * a primary key, and is left to the plan. A `DO` block can answer only by raising.
 */
export async function tryProbes(client: RekeyClient, probes: Probe[]): Promise<string[]> {
  const trials = probes.map(
    ({ query }, i) => `BEGIN
    EXECUTE ${literal(`PREPARE ids_rekey_probe AS ${query}`)};
    DEALLOCATE ids_rekey_probe;
  EXCEPTION WHEN undefined_function OR datatype_mismatch OR cannot_coerce THEN problems := problems || jsonb_build_object('${i}', SQLERRM);
    WHEN OTHERS THEN NULL;
  END;`,
  );
  const block = `DECLARE problems jsonb := '{}'; BEGIN ${trials.join('\n')}
    IF problems <> '{}' THEN RAISE EXCEPTION '${MARK}%', problems; END IF; END`;
  try {
    await client.query(`DO ${dollarQuoted(block)}`);
    return [];
  } catch (error) {
    const answer = new RegExp(`${MARK}(\\{.*\\})`).exec((error as Error).message)?.[1];
    if (!answer) throw error;
    return Object.entries(JSON.parse(answer)).map(
      ([i, why]) => `${probes[Number(i)].label} needs the key's old type (${why}). ${DROP_FIRST}`,
    );
  }
}

/** Rows that row security or a missing right hides from this role are left to the plan. */
export async function tryRows(
  read: Reader,
  checks: RowCheck[],
  { tables }: Context,
): Promise<string[]> {
  const problems: string[] = [];
  for (const { query, message, tables: needed } of checks) {
    if (tables.some(({ name, isReadable }) => needed.includes(name) && !isReadable)) continue;
    const fault = await read<string | null>(
      `(SELECT format(${literal(message)}, min) FROM (${query}) found WHERE min IS NOT NULL)`,
    );
    if (fault) problems.push(fault);
  }
  return problems;
}
