// The statements that drop the objects which block a change of type, and those that restore them.
import { literal } from '../../postgres/quote.js';
import type {
  Catalog,
  Check,
  Constraint,
  Default,
  Index,
  OtherObject,
  Policy,
  Trigger,
  View,
} from '../catalog.js';
import { restoreRights } from './live-state.js';

export interface Carried {
  label: string;
  /** Empty if the object is dropped together with its parent. */
  drop: string[];
  restore: string[];
  /** Whether these statements only finish an object that an earlier entry created. */
  isFinishing?: boolean;
  /** Statements around the definition, which the user does not edit. */
  around?: [before: string[], after: string[]];
}

type Optional = string | false | null;

function carried(label: string, drop: Optional, ...restore: Optional[]): Carried {
  return {
    label,
    drop: drop ? [drop] : [],
    restore: restore.filter((each): each is string => !!each),
  };
}

function commentOn(object: string, comment: string | null): Optional {
  return comment !== null && `COMMENT ON ${object} IS ${literal(comment)}`;
}

/** Dropping a parent's check may drop a partition's own check of that name, hence `IF EXISTS`. */
function carryCheck({ label, table, name, definition, comment, isInherited }: Check): Carried {
  return carried(
    label,
    !isInherited && `ALTER TABLE ${table} DROP CONSTRAINT IF EXISTS ${name}`,
    !isInherited && `ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition}`,
    commentOn(`CONSTRAINT ${name} ON ${table}`, comment),
  );
}

/**
 * A partition's constraint is created first, under its own name. The parent table's constraint then
 * adopts it.
 */
function carryConstraint({
  label,
  table,
  name,
  definition,
  comment,
  isInherited,
}: Constraint): Carried {
  return carried(
    label,
    !isInherited && `ALTER TABLE ${table} DROP CONSTRAINT ${name}`,
    `ALTER TABLE ${table} ADD CONSTRAINT ${name} ${definition}`,
    commentOn(`CONSTRAINT ${name} ON ${table}`, comment),
  );
}

/** PostgreSQL leaves the index's options out of the definition of a primary key or a unique constraint. */
function withOptions(definition: string, options: string | null): string {
  if (!options || definition.startsWith('EXCLUDE')) return definition;
  return definition.replace(
    /(?: DEFERRABLE)?(?: INITIALLY DEFERRED)?$/,
    (end) => ` WITH (${options})${end}`,
  );
}

/**
 * Each partition's index is created separately, as `pg_dump` does it, so that it keeps its name.
 */
function carryIndex(index: Index): Carried {
  const { label, table, name, bareName, constraint, tablespace } = index;
  return carried(
    label,
    !index.parent &&
      (constraint
        ? `ALTER TABLE ${table} DROP CONSTRAINT ${constraint.name}`
        : `DROP INDEX ${name}`),
    constraint
      ? `ALTER TABLE ONLY ${table} ADD CONSTRAINT ${constraint.name} ${withOptions(constraint.definition, index.options)}`
      : index.definition,
    tablespace && `ALTER INDEX ${name} SET TABLESPACE ${tablespace}`,
    ...index.statistics.map(
      ([column, target]) => `ALTER INDEX ${name} ALTER COLUMN ${column} SET STATISTICS ${target}`,
    ),
    index.isClustered && `ALTER TABLE ${table} CLUSTER ON ${bareName}`,
    commentOn(`INDEX ${name}`, index.comment),
    constraint && commentOn(`CONSTRAINT ${constraint.name} ON ${table}`, constraint.comment),
  );
}

/** The statements that can run only after every index exists. */
function finishIndexes(indexes: Index[]): Carried[] {
  return [
    ...indexes.map(({ label, name, parent }) =>
      carried(label, null, parent && `ALTER INDEX ${parent} ATTACH PARTITION ${name}`),
    ),
    ...indexes.map(({ label, table, bareName, isReplicaIdentity }) =>
      carried(
        label,
        null,
        isReplicaIdentity && `ALTER TABLE ONLY ${table} REPLICA IDENTITY USING INDEX ${bareName}`,
      ),
    ),
  ].map((each) => ({ ...each, isFinishing: true }));
}

/** The view's owner and grants are not included, because the plan reads those when it runs. */
function carryView(view: View): Carried {
  const { label, name, definition, options, tablespace, columns, comment, isMaterialized } = view;
  const object = `${isMaterialized ? 'MATERIALIZED VIEW' : 'VIEW'} ${name}`;
  const clauses = `${options ? ` WITH (${options})` : ''}${tablespace ? ` TABLESPACE ${tablespace}` : ''}`;
  return carried(
    label,
    `DROP ${object}`,
    `CREATE ${object} (${columns.map((column) => column.name).join(', ')})${clauses} AS\n${definition.replace(/;$/, '')}${isMaterialized ? '\n  WITH NO DATA' : ''}`,
    commentOn(object, comment),
    ...columns.flatMap((column) => [
      commentOn(`COLUMN ${name}.${column.name}`, column.comment),
      column.default && `ALTER VIEW ${name} ALTER ${column.name} SET DEFAULT ${column.default}`,
    ]),
  );
}

function carryPolicy({ label, table, name, scope, using, check, comment }: Policy): Carried {
  return carried(
    label,
    `DROP POLICY ${name} ON ${table}`,
    `CREATE POLICY ${name} ON ${table} ${scope}${using ? ` USING (${using})` : ''}${check ? ` WITH CHECK (${check})` : ''}`,
    commentOn(`POLICY ${name} ON ${table}`, comment),
  );
}

const TRIGGER_STATES: Record<string, string> = {
  O: 'ENABLE',
  D: 'DISABLE',
  R: 'ENABLE REPLICA',
  A: 'ENABLE ALWAYS',
};

function carryTrigger({
  label,
  table,
  name,
  definition,
  enabled,
  isInherited,
  comment,
}: Trigger): Carried {
  return carried(
    label,
    !isInherited && `DROP TRIGGER ${name} ON ${table}`,
    !isInherited && definition,
    enabled !== 'O' && `ALTER TABLE ONLY ${table} ${TRIGGER_STATES[enabled]} TRIGGER ${name}`,
    commentOn(`TRIGGER ${name} ON ${table}`, comment),
  );
}

function carryDefault({ label, table, column, expression }: Default): Carried {
  const alter = `ALTER TABLE ${table} ALTER ${column}`;
  return carried(label, `${alter} DROP DEFAULT`, `${alter} SET DEFAULT ${expression}`);
}

function carryOther(object: OtherObject): Required<Omit<Carried, 'isFinishing'>> {
  const { label, drop, definition } = object;
  return { ...carried(label, drop, ...definition), around: restoreRights(object) };
}

/**
 * A function whose body is text is created first, since other objects may call it with the new type.
 * Its body may read those objects, so it is checked only when it is replaced again at the end.
 */
function carryEarly(routine: OtherObject): Carried {
  const { around, ...object } = carryOther(routine);
  const checkBodies = (value: string): string =>
    `PERFORM set_config('check_function_bodies', '${value}', true)`;
  return {
    ...object,
    around: [
      [checkBodies('off'), ...around[0]],
      [...around[1], checkBodies('on')],
    ],
  };
}

/**
 * Returns the objects in the order in which they are restored. They are dropped in the reverse
 * order.
 */
export function carryAll({
  notNulls,
  checks,
  indexes,
  foreignKeys,
  views,
  policies,
  triggers,
  defaults,
  others,
  involved,
}: Catalog): Carried[] {
  const isOnView = ({ table }: Index): boolean => views.some(({ name }) => name === table);
  const byDepth = <Item extends { depth: number }>(items: Item[]): Item[] =>
    [...items].sort((a, b) => a.depth - b.depth);
  const edited = others.filter(
    ({ label, isRoutine }) => isRoutine && involved.some((each) => each.label === label),
  );
  return [
    ...edited.map(carryEarly),
    ...byDepth(notNulls).reverse().map(carryConstraint),
    ...byDepth(checks)
      .reverse()
      .sort((a, b) => Number(a.isInherited) - Number(b.isInherited))
      .map(carryCheck),
    ...indexes.filter((index) => !isOnView(index)).map(carryIndex),
    ...finishIndexes(indexes),
    ...byDepth(foreignKeys).reverse().map(carryConstraint),
    ...byDepth(views).map(carryView),
    ...indexes.filter(isOnView).map(carryIndex),
    ...policies.map(carryPolicy),
    ...byDepth(triggers).map(carryTrigger),
    ...byDepth(defaults).map(carryDefault),
    ...others.filter((each) => !edited.includes(each)).map(carryOther),
    ...edited.map(({ label, definition }) => carried(label, null, ...definition)),
  ];
}
