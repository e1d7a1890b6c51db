// Decides whether a key can be changed, and how. Pure.
import { identifier, isWholeName } from '../../postgres/quote.js';
import type { Catalog, Column, Context, Subject } from '../catalog.js';
import { DROP_FIRST, throwNoPlan } from '../errors.js';
import type { Settings } from '../options.js';
import { type Family, Forms, familyOf, timeOf } from './keys.js';

export interface Change {
  from: Family;
  to: Settings['to'];
  forms: Forms;
  key: Column;
  /** The columns that refer to the key. A partition's follow its table's, and are left out. */
  referrers: Column[];
  /** The name under which an integer key stays, as SQL. */
  oldKey?: string;
  /** The expression for a row's time. */
  time?: string;
  default: string;
}

function checkFlags(
  { to, time, namespace }: Settings,
  from: Family,
  { label, type }: Column,
): void {
  if (from === 'integer' && !namespace)
    throwNoPlan(
      `${label} is an integer, so its new key needs a namespace. Make one with \`ids uuid\`, and keep it.`,
    );
  if (from !== 'integer' && (time ?? namespace) !== undefined)
    throwNoPlan(
      `${label} is of type ${type}, and keeps its 128 bits. Leave out the time and the namespace.`,
    );
  if (from === 'uuid' && to === 'uuid') throwNoPlan(`${label} is a uuid already.`);
}

function problemsOfColumn(column: Column, key: Column): string[] {
  const { label, type } = column;
  const problems = [];
  if (familyOf(type) !== familyOf(key.type))
    problems.push(
      `${label} is of type ${type}, and the key of type ${key.type}. Give it the key's type first.`,
    );
  if (column.isPartitionKey)
    problems.push(
      `${label} is a partition key, whose type PostgreSQL cannot change. Move its rows to a table that is not partitioned by it.`,
    );
  if (column.isGenerated) problems.push(`${label} is generated. Drop its expression first.`);
  else if (column !== key && (column.isIdentity || column.default !== null))
    problems.push(
      `${label} has a default or an identity, which gives a key of the old form. ${DROP_FIRST}`,
    );
  return problems;
}

function problemsOfObjects({ tables, foreignKeys, indexes, views, others }: Catalog): string[] {
  const say = (objects: { label: string }[], fault: string): string[] =>
    objects.map(({ label }) => `${label} ${fault}`);
  return [
    ...say(
      tables.filter(({ inherits }) => inherits),
      'takes part in INHERITS. End that with NO INHERIT first.',
    ),
    ...say(
      tables.filter(({ relkind }) => relkind === 'f'),
      'is a foreign table. Detach it first.',
    ),
    ...foreignKeys.flatMap(({ label, unchangedParent }) =>
      unchangedParent
        ? `${label} also refers to ${unchangedParent}, whose key would stay as it is. Change that table's key instead, or drop the foreign key.`
        : [],
    ),
    ...say(
      indexes.filter(({ isValid }) => !isValid),
      'is invalid. Drop it, or finish building it.',
    ),
    ...say(
      views.filter(({ hasOtherGrantor }) => hasOtherGrantor),
      'has a grant from a role that is not its owner. Revoke that, and grant it as the owner.',
    ),
    ...say(others, `depends on the key, and a plan cannot carry one of its kind. ${DROP_FIRST}`),
  ];
}

/** A role that could insert must be able to run the new default. */
function problemsOfRoles(
  { lockedOut }: Context,
  { default: made, forms: { schema } }: Change,
): string[] {
  return lockedOut.flatMap(({ role, lacksUsage, lacksExecute }) => {
    const grants = [
      // Only the generators call a helper by name.
      ...(lacksUsage && /\.(?:uuid_v7|ulid|typeid)\(/.test(made)
        ? [`GRANT USAGE ON SCHEMA ${schema} TO ${role};`]
        : []),
      ...lacksExecute
        .filter((name) => made.includes(`${schema}.${name}(`))
        .map((name) => `GRANT EXECUTE ON FUNCTION ${schema}.${name} TO ${role};`),
    ];
    return grants.length > 0
      ? `The role ${role} can insert, and could not run the new default. First run: ${grants.join(' ')}`
      : [];
  });
}

/**
 * The change, and a line for each object that is in its way.
 *
 * @throws {IdError} `INVALID_OPTION` where the options do not suit the key.
 */
export function decideChange(
  settings: Settings,
  subject: Subject,
  catalog: Catalog,
  context: Context,
): { change: Change; problems: string[] } {
  const [table, keyName] = subject.key;
  const key = catalog.columns.find(
    (each) => each.table === table && each.name === catalog.primaryKeys[0].columns[0],
  ) as Column;
  const from =
    familyOf(key.type) ??
    throwNoPlan(
      `${key.label} is of type ${key.type}. A plan starts from an integer, a uuid or text.`,
    );
  checkFlags(settings, from, key);
  if (!context.functions)
    throwNoPlan(
      `The schema ${settings.schema} lacks today's ID functions. First run the SQL that \`ids sql postgres\` prints.`,
    );

  const isPartition = (name: string): boolean =>
    catalog.tables.some((each) => each.name === name && each.isPartition);
  const namedColumn = (name?: string): Catalog['namedColumns'][number] | undefined =>
    catalog.namedColumns.find((each) => each.name === name);
  const [oldName, timeColumn] = [`old_${keyName}`, namedColumn(settings.time)];
  const forms = new Forms(settings, context.functions);
  const change: Change = {
    from,
    to: settings.to,
    forms,
    key,
    referrers: catalog.columns.filter((each) => each !== key && !isPartition(each.table)),
    oldKey: from === 'integer' ? identifier(oldName) : undefined,
    time: timeColumn && timeOf(timeColumn.name, timeColumn.type),
    default: forms.defaultFor(key.default, from),
  };

  const problems = [
    ...catalog.columns.flatMap((each) => problemsOfColumn(each, key)),
    ...problemsOfObjects(catalog),
    ...problemsOfRoles(context, change),
  ];
  if (isPartition(table)) problems.push(`${table} is a partition. Detach it first.`);
  if (timeColumn && !change.time)
    problems.push(
      `${timeColumn.label} is of type ${timeColumn.type}. The time must be a timestamp or a date.`,
    );
  if (change.oldKey && (namedColumn(oldName) || !isWholeName(oldName)))
    problems.push(
      `The old key cannot stay as ${table}.${oldName}, since that name is taken or too long. Rename a column first.`,
    );
  problems.push(
    ...context.polymorphic.map(
      (name) =>
        `${name} has a type column beside it, so some of its rows may refer to other tables, and would get this table's keys. Move this table's references to a column of their own. If all of its rows do refer to this table, give it a foreign key in place of --also.`,
    ),
  );
  return { change, problems };
}
