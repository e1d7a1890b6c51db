// Finds what in the catalog prevents a change. Each message names an object and says how to fix it.
import { isValidName } from '../../postgres/quote.js';
import type { Catalog, Column, Context, Subject } from '../catalog.js';
import type { Finding } from '../errors.js';
import type { Change } from './change.js';
import { familyOf } from './keys.js';

function problemsOfColumn(column: Column, { key, from, isFollowUp }: Change): string[] {
  const { label, type } = column;
  const problems = [];
  if (type.endsWith('[]'))
    problems.push(
      `${label} is of type ${type}, and a plan cannot change an array. Leave it out of --also, and convert it after the plan, as "References with no foreign key" in the manual shows.`,
    );
  else if (familyOf(type) !== from)
    problems.push(
      isFollowUp
        ? `${label} is of type ${type}, and the old key is an integer. Give it the old key's type first.`
        : `${label} is of type ${type}, and the key of type ${key.type}. Give it the key's type first.`,
    );
  if (column.isPartitionKey)
    problems.push(
      `${label} is a partition key, whose type PostgreSQL cannot change. Move its rows to a table that is not partitioned by it.`,
    );
  if (column.isGenerated) problems.push(`${label} is generated. Drop its expression first.`);
  if (column !== key && column.isIdentity)
    problems.push(
      `${label} has an identity, which generates keys of the old form. Drop the identity first.`,
    );
  return problems;
}

/** Problems with the changed columns, the time column and the old key's name. */
export function problemsOfColumns(
  { key: [table, keyName], time, isFollowUp }: Subject,
  { columns, namedColumns, tables }: Catalog,
  { polymorphic }: Context,
  change: Change,
): string[] {
  const problems = columns.flatMap((each) => problemsOfColumn(each, change));
  const oldName = `old_${keyName}`;
  const timeColumn = namedColumns.find(({ name }) => name === time);
  if (tables.some(({ name, isPartition }) => name === table && isPartition))
    problems.push(`${table} is a partition. Detach it first.`);
  if (!isFollowUp && timeColumn && !change.time)
    problems.push(
      `${timeColumn.label} is of type ${timeColumn.type}. The time must be a timestamp or a date.`,
    );
  const isOldNameFree = isValidName(oldName) && !namedColumns.some(({ name }) => name === oldName);
  if (!isFollowUp && change.oldKey && !isOldNameFree)
    problems.push(
      `The old key cannot stay as ${table}.${oldName}, since that name is taken or too long. Rename a column first.`,
    );
  for (const label of polymorphic)
    problems.push(
      `${label} has a type column beside it, so some of its rows may refer to other tables, and would get this table's keys. Move this table's references to a column of their own. If all of its rows do refer to this table, give it a foreign key in place of --also.`,
    );
  return problems;
}

/** Every role that can insert into the table must be able to run the new default. */
function problemsOfRoles({ lockedOut }: Context, change: Change): string[] {
  const { schema } = change.forms;
  const isCalled = (name: string): boolean => change.default.includes(`${schema}.${name}(`);
  return (change.isFollowUp ? [] : lockedOut).flatMap(({ role, lacksUsage, lacksExecute }) => {
    const grants = [
      ...(lacksUsage.some(isCalled) ? [`GRANT USAGE ON SCHEMA ${schema} TO ${role};`] : []),
      ...lacksExecute
        .filter(isCalled)
        .map((name) => `GRANT EXECUTE ON FUNCTION ${schema}.${name} TO ${role};`),
    ];
    return grants.length > 0
      ? `The role ${role} can insert, and could not run the new default. First run: ${grants.join(' ')}`
      : [];
  });
}

/** The objects that the catalog alone shows to need `byHand`. */
export function findUnportable(catalog: Catalog): Finding[] {
  const { checks, foreignKeys, views, policies, defaults, others } = catalog;
  const report = <Item extends { label: string }>(
    items: Item[],
    describe: (item: Item) => string,
  ): Finding[] => items.map((item) => ({ label: item.label, reason: describe(item) }));
  const ownChecks = checks.filter(({ isInherited }) => !isInherited);
  return [
    ...report(
      foreignKeys.filter(({ unchangedParent }) => unchangedParent),
      ({ label, unchangedParent }) =>
        `${label} also refers to ${unchangedParent}, whose key would stay as it is. Change that table's key instead, or replace the foreign key.`,
    ),
    ...report(
      [
        ...views.filter(({ isMaterialized }) => isMaterialized),
        ...others.filter(({ drop }) => drop),
      ],
      ({ label }) => `${label} depends on the key, and the planner cannot carry over its kind.`,
    ),
    ...report(
      [...defaults, ...ownChecks, ...views, ...policies].filter((each) => each.readsSequence),
      ({ label }) => `${label} reads the key's sequence, which new rows will no longer advance.`,
    ),
    ...report(
      defaults.filter(({ readsSequence }) => !readsSequence),
      ({ table, column }) =>
        `column ${table}.${column} has a default, which returns a key of the old form.`,
    ),
  ];
}

/** Problems with the tables, the objects that depend on the changed columns, and the roles. */
export function problemsOfObjects(catalog: Catalog, context: Context, change: Change): string[] {
  const { tables, indexes, views, others } = catalog;
  const report = (objects: { label: string }[], problem: string): string[] =>
    objects.map(({ label }) => `${label} ${problem}`);
  return [
    ...report(
      tables.filter(({ inherits }) => inherits),
      'takes part in INHERITS. End that with NO INHERIT first.',
    ),
    ...report(
      tables.filter(({ relkind }) => relkind === 'f'),
      'is a foreign table. Detach it first.',
    ),
    ...report(
      indexes.filter(({ isValid }) => !isValid),
      'is invalid. Drop it, or finish building it.',
    ),
    ...report(
      [...views, ...others].filter(({ hasOtherGrantor }) => hasOtherGrantor),
      'has a grant from a role that is not its owner. Revoke that, and grant it as the owner.',
    ),
    ...report(
      others.filter(({ drop }) => !drop),
      'depends on the key, and a plan cannot replace it. Remove it first, and add it again afterwards.',
    ),
    ...problemsOfRoles(context, change),
  ];
}
