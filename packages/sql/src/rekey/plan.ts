import { checkFunction } from '@ids/core/format';
import type { Catalog, Context } from './catalog.js';
import { decideChange } from './decide/change.js';
import { findingsOfUses, problemsOfDecisions } from './decide/decisions.js';
import { findOldConstants } from './decide/expressions.js';
import { findKeyUses } from './decide/key-uses.js';
import { findingsOfOrder, orderChecks } from './decide/order.js';
import { findUnportable, problemsOfColumns, problemsOfObjects } from './decide/problems.js';
import { rankReferences } from './decide/references.js';
import { rowChecks } from './decide/rows.js';
import { throwIfAny } from './errors.js';
import { checkRekeyOptions, type RekeyOptions, type Settings } from './options.js';
import { type RekeyClient, type Session, withSession } from './read/client.js';
import { contextQuery } from './read/context.js';
import { catalogQuery, digestsOf } from './read/dependents.js';
import { gatherEvidence } from './read/references.js';
import { findSubject } from './read/subject.js';
import { type Trees, treesQuery } from './read/trees.js';
import { canRead, tryExpressions, tryOrder, tryRows } from './read/trials.js';
import { writeComment } from './write/comment.js';
import { writeBlock } from './write/plan.js';

async function makePlan(session: Session, settings: Settings): Promise<string> {
  const { read } = session;
  const subject = await findSubject(session.readOnCallersPath, settings);
  const [catalog, digests] = await read<[Catalog, Record<string, string>]>(
    `(SELECT ARRAY[found, ${digestsOf('found')}] FROM (SELECT ${catalogQuery(subject)} OFFSET 0) catalog (found))`,
  );
  const context = await read<Context>(contextQuery(subject, catalog));
  const change = decideChange(settings, subject, catalog, context);
  const trees = await read<Trees>(treesQuery(catalog));
  const uses = findKeyUses(trees, catalog);
  const ifReordered = findingsOfOrder(uses, catalog);
  const checks = rowChecks(change, subject, context);

  const problems = problemsOfColumns(subject, catalog, context, change);
  // The queries on the rows are valid only if the columns have suitable types.
  const canQueryRows = problems.length === 0;
  if (canQueryRows) problems.push(...(await tryRows(read, checks, context)));
  const order = canQueryRows ? await tryOrder(read, change, context) : 'unknown';
  const isKeyReadable = canRead(context, change.key.table);
  const evidence = await gatherEvidence(session, subject, catalog, change, isKeyReadable);
  const references = rankReferences(evidence, change.from);
  const findings = [
    ...findUnportable(catalog),
    ...findOldConstants(catalog, change),
    ...(await tryExpressions(session, catalog, context, change, trees)),
    ...findingsOfUses(uses, catalog),
    ...(order === 'changed' ? ifReordered : []),
    ...references.likely,
  ];
  const columns = evidence.map(({ column }) => column.label);
  throwIfAny([
    ...problems,
    ...problemsOfObjects(catalog, context, change),
    ...problemsOfDecisions(findings, columns, catalog, change),
  ]);

  checks.push(...orderChecks(ifReordered, change));
  const comment = writeComment({ context, change, order, references });
  return `${comment}\n${writeBlock({ subject, catalog, digests, change, trees, checks })}`;
}

/**
 * Returns one SQL statement that changes a PostgreSQL table's key to a UUID, a TypeID or a ULID, and
 * carries over every reference, constraint, index, view and policy. This call only reads the database.
 * If the client is inside a transaction, send it nothing else meanwhile: each read is rolled back.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad option, or if an object cannot be carried over or needs
 *   a decision. The message names each such object and its fix. The client's own errors pass through.
 * @example await planRekey(pool, { table: 'users', to: 'typeid', prefix: 'user' })
 */
export async function planRekey(client: RekeyClient, options: RekeyOptions): Promise<string> {
  checkFunction(client?.query, 'client.query');
  const settings = checkRekeyOptions(options);
  return withSession(client, (session) => makePlan(session, settings));
}
