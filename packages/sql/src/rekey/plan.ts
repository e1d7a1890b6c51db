import { checkFunction } from '@ids/core/format';
import type { Catalog, Context } from './catalog.js';
import { decideChange } from './decide/change.js';
import { probesOf, problemsOfConstants } from './decide/expressions.js';
import { rowChecks } from './decide/rows.js';
import { throwIfAny } from './errors.js';
import { checkRekeyOptions, type RekeyOptions } from './options.js';
import { createReaders, type RekeyClient } from './read/client.js';
import { contextQuery } from './read/context.js';
import { catalogQuery, digestsOf } from './read/dependents.js';
import { findSubject } from './read/subject.js';
import { tryProbes, tryRows } from './read/trials.js';
import { writePlan } from './write/plan.js';

/**
 * Reads PostgreSQL's catalog, changes nothing, and gives one SQL statement that changes a table's key
 * to a UUID, a TypeID or a ULID. It carries over every reference, constraint, index, view and policy.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad option, or with the name and the cure of each object
 *   that cannot be carried over. The client's own errors pass through.
 * @example await planRekey(pool, { table: 'users', to: 'typeid', prefix: 'user' })
 */
export async function planRekey(client: RekeyClient, options: RekeyOptions): Promise<string> {
  checkFunction(client?.query, 'client.query');
  const settings = checkRekeyOptions(options);
  const { read, readOnCallersPath } = await createReaders(client);
  const subject = await findSubject(readOnCallersPath, settings);
  const [catalog, digests] = await read<[Catalog, Record<string, string>]>(
    `(SELECT ARRAY[found, ${digestsOf('found')}] FROM (SELECT ${catalogQuery(subject)} OFFSET 0) catalog (found))`,
  );
  const context = await read<Context>(contextQuery(subject, catalog, settings.schema));
  const { change, problems } = decideChange(settings, subject, catalog, context);
  // The rows can be compared only once the columns are fit for it.
  if (problems.length === 0) problems.push(...(await tryRows(read, rowChecks(change), context)));
  problems.push(...problemsOfConstants(catalog, change));
  throwIfAny([...problems, ...(await tryProbes(client, probesOf(catalog, context, change)))]);
  return writePlan({ subject, catalog, digests, context, change });
}
