import { checkFunction } from '@ids/core/format';
import type { Catalog, Surroundings } from './catalog.js';
import { decideChange } from './decide/change.js';
import { faultsOfConstants, probesOf } from './decide/expressions.js';
import { rowChecks } from './decide/rows.js';
import { checkRekeyOptions, type RekeyOptions } from './options.js';
import { createReaders, type RekeyClient } from './read/client.js';
import { catalogQuery, digestsOf } from './read/dependents.js';
import { findSubject } from './read/subject.js';
import { surroundingsQuery } from './read/surroundings.js';
import { tryProbes, tryRows } from './read/trials.js';
import { refuseFor } from './refusal.js';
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
  const surroundings = await read<Surroundings>(
    surroundingsQuery(subject, catalog, settings.schema),
  );
  const { change, faults } = decideChange(settings, subject, catalog, surroundings);
  // The rows can be compared only once the columns are fit for it.
  if (faults.length === 0) faults.push(...(await tryRows(read, rowChecks(change), surroundings)));
  faults.push(...faultsOfConstants(catalog, change));
  refuseFor([...faults, ...(await tryProbes(client, probesOf(catalog, surroundings, change)))]);
  return writePlan({ subject, catalog, digests, surroundings, change });
}
