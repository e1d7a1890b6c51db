// Turns the options and the catalog into a description of the change.
import { identifier } from '../../postgres/quote.js';
import type { Catalog, Column, Context, Subject } from '../catalog.js';
import { throwNoPlan } from '../errors.js';
import type { Settings } from '../options.js';
import { type Family, Forms, familyOf, timeOf } from './keys.js';

type Key = Pick<Column, 'label' | 'table' | 'name' | 'type' | 'default' | 'isIdentity'>;

export interface Change {
  /** The kind of value that the changed columns hold before the plan. */
  from: Family;
  to: Settings['to'];
  forms: Forms;
  key: Key;
  /** Whether an earlier plan has changed the key, so that this one changes only `referrers`. */
  isFollowUp: boolean;
  /** The columns that refer to the key. Partitions are left out, because they follow their parent table. */
  referrers: Column[];
  /** The key's table, then each table of `referrers`, with the SQL names of the columns that change in it. */
  tables: { name: string; columns: string[] }[];
  /** The SQL name of the column that keeps an integer key. */
  oldKey?: string;
  /** The SQL expression for a row's time. */
  time?: string;
  /** The key's default after the plan. */
  default: string;
  /** The labels of the objects whose definitions the user edits. */
  byHand: Set<string>;
  /** The labels of the objects that the user leaves as they are. */
  keep: Set<string>;
}

function checkFlags({ to, time, namespace }: Settings, from: Family, { label, type }: Key): void {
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

/** A follow-up copies the keys that the table has, so it needs no time and no namespace. */
function checkFollowUp({ to }: Settings, { label, type }: Key): void {
  if ((type === 'uuid') !== (to === 'uuid'))
    throwNoPlan(
      `${label} has been changed to ${type}, and some --also columns still hold its old integers. First change those, with the --to of the earlier plan.`,
    );
}

/**
 * @throws {IdError} `INVALID_OPTION` if the options do not suit the key.
 */
export function decideChange(
  settings: Settings,
  { key: [table, keyName], isFollowUp, keep }: Subject,
  catalog: Catalog,
  context: Context,
): Change {
  const namedColumn = (name?: string): Catalog['namedColumns'][number] | undefined =>
    catalog.namedColumns.find((each) => each.name === name);
  const name = catalog.primaryKeys[0].columns[0];
  const key = (
    isFollowUp
      ? { ...namedColumn(keyName), table, name, default: null, isIdentity: false }
      : catalog.columns.find((each) => each.table === table && each.name === name)
  ) as Key;
  const from = isFollowUp
    ? 'integer'
    : (familyOf(key.type) ??
      throwNoPlan(
        `${key.label} is of type ${key.type}. A plan starts from an integer, a uuid or text.`,
      ));
  if (isFollowUp) checkFollowUp(settings, key);
  else checkFlags(settings, from, key);
  if (!context.functions)
    throwNoPlan(
      `The schema ${settings.schema} lacks the ID functions. First run the SQL that \`ids sql postgres\` prints.`,
    );

  const partitions = catalog.tables.filter((each) => each.isPartition).map((each) => each.name);
  const referrers = catalog.columns.filter(
    (each) => each !== key && !partitions.includes(each.table),
  );
  const changed = isFollowUp ? referrers : [key, ...referrers];
  const timeColumn = isFollowUp ? undefined : namedColumn(settings.time);
  if (settings.timeZone !== undefined && timeColumn?.type === 'timestamp with time zone')
    throwNoPlan(`${timeColumn.label} has a time zone already. Leave out --time-zone.`);
  const forms = new Forms(settings, context.functions);
  return {
    from,
    to: settings.to,
    forms,
    key,
    isFollowUp,
    referrers,
    tables: [...new Set([table, ...referrers.map((each) => each.table)])].map((name) => ({
      name,
      columns: changed.filter((each) => each.table === name).map((each) => each.name),
    })),
    oldKey: from === 'integer' ? identifier(`old_${keyName}`) : undefined,
    time: timeColumn && timeOf(timeColumn.name, timeColumn.type, settings.timeZone),
    default: forms.defaultFor(key.default, from),
    byHand: new Set(settings.byHand),
    keep: new Set(keep),
  };
}
