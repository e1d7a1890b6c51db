import { checkFunction } from '@ids/core/format';
import type { Catalog, Context } from './catalog.js';
import { decideChange } from './decide/change.js';
import { probesOf, problemsOfConstants } from './decide/expressions.js';
import { describeOrderProblem, orderChecks, orderDependents } from './decide/order.js';
import { findKeyUses } from './decide/order-dependency.js';
import { problemsOfColumns, problemsOfObjects } from './decide/problems.js';
import { rowChecks } from './decide/rows.js';
import { throwIfAny } from './errors.js';
import { checkRekeyOptions, type RekeyOptions } from './options.js';
import { createReaders, type RekeyClient } from './read/client.js';
import { contextQuery } from './read/context.js';
import { catalogQuery, digestsOf } from './read/dependents.js';
import { findReferences } from './read/references.js';
import { findSubject } from './read/subject.js';
import { type Trees, treesQuery } from './read/trees.js';
import { canRead, tryOrder, tryProbes, tryRows } from './read/trials.js';
import { writeComment } from './write/comment.js';
import { writeBlock } from './write/plan.js';

/**
 * Returns one SQL statement that changes a PostgreSQL table's key to a UUID, a TypeID or a ULID, and
 * carries over every reference, constraint, index, view and policy. This call only reads the database.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad option, or if an object cannot be carried over. The
 *   message names each such object and its fix. The client's own errors pass through.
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
  const change = decideChange(settings, subject, catalog, context);
  const trees = await read<Trees>(treesQuery(catalog));
  const uses = findKeyUses(trees);
  const dependents = orderDependents(uses, catalog, change);
  const checks = rowChecks(change, context);

  const problems = problemsOfColumns(subject, catalog, context, change);
  // The queries on the rows are valid only if the columns have suitable types.
  const canQueryRows = problems.length === 0;
  if (canQueryRows) problems.push(...(await tryRows(read, checks, context)));
  const order = canQueryRows ? await tryOrder(read, change, context) : 'unknown';
  throwIfAny([
    ...problems,
    ...problemsOfObjects(catalog, context, change),
    ...problemsOfConstants(catalog, change),
    ...(order === 'changed' ? dependents.map(describeOrderProblem) : []),
    ...(await tryProbes(client, probesOf(catalog, context, change), trees)),
  ]);

  const isKeyReadable = canRead(context, change.key.table);
  const references = await findReferences(read, subject, catalog, change, isKeyReadable);
  checks.push(...orderChecks(dependents, change));
  const comment = writeComment({ catalog, context, change, order, uses, references });
  return `${comment}\n${writeBlock({ subject, catalog, digests, change, trees, checks })}`;
}
