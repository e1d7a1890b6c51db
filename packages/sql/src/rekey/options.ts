import {
  checkOptions,
  checkWellFormed,
  isUuid,
  throwInvalid,
  throwInvalidName,
} from '@ids/core/format';
import { checkName } from '../postgres/quote.js';

/** Which table's key to change, and to what. */
export interface RekeyOptions {
  /** The table's name as in SQL, quoted if necessary: `users`, or `app."User"`. */
  table: string;
  to: 'uuid' | 'typeid' | 'ulid';
  /**
   * The unquoted name of a column with each row's time. The new keys of an integer key then sort by
   * age.
   */
  time?: string;
  /** The zone of a `time` column that has none, such as `Asia/Tokyo`. The default is UTC. */
  timeZone?: string;
  /** A UUID that you generate. The new keys of an integer key are computed from it. */
  namespace?: string;
  /** A TypeID's prefix. */
  prefix?: string;
  /** Columns that refer to the key with no foreign key, each as `table.column` in SQL. */
  also?: readonly string[];
  /**
   * Objects whose definitions you will edit in the plan. Name each as the planner's error does,
   * such as `policy tenant on public.docs`.
   */
  byHand?: readonly string[];
  /**
   * Objects and columns to leave as they are, where the planner asks for a decision. Name each as
   * its error does, such as `view public.report` or `column public.posts.user_id`.
   */
  keep?: readonly string[];
  /** The schema in which `postgresFunctions` defined the functions. The default is `ids`. */
  schema?: string;
}

export type Settings = RekeyOptions &
  Required<Pick<RekeyOptions, 'also' | 'byHand' | 'keep' | 'schema'>>;

/** A regular expression for a TypeID's prefix, which works in both JavaScript and PostgreSQL. */
export const PREFIX = '[a-z]([a-z_]{0,61}[a-z])?';

const KEYS = [
  'table',
  'to',
  'time',
  'timeZone',
  'namespace',
  'prefix',
  'also',
  'byHand',
  'keep',
  'schema',
];

function checkSqlName(name: unknown, option: string): void {
  if (/^$|\0/.test(checkWellFormed(name as string, option)))
    throwInvalidName(option, 'a name as in SQL', name);
}

/** @throws {IdError} `INVALID_OPTION`. */
export function checkRekeyOptions(options: RekeyOptions): Settings {
  const {
    table,
    to,
    time,
    timeZone,
    namespace,
    prefix,
    also = [],
    byHand = [],
    keep = [],
    schema = 'ids',
  } = checkOptions(options, KEYS);
  checkSqlName(table, 'table');
  if (!['uuid', 'typeid', 'ulid'].includes(to))
    throwInvalid('INVALID_OPTION', 'to', 'uuid, typeid or ulid', to);
  if (time !== undefined) checkName(time, 'time');
  if (timeZone !== undefined) checkName(timeZone, 'timeZone');
  if (timeZone !== undefined && time === undefined)
    throwInvalidName('timeZone', 'left out unless time is given', timeZone);
  if (namespace !== undefined && !isUuid(namespace))
    throwInvalid('INVALID_OPTION', 'namespace', 'a UUID', namespace);
  if (to !== 'typeid' && prefix !== undefined)
    throwInvalid('INVALID_OPTION', 'prefix', `left out for a ${to}`, prefix);
  if (to === 'typeid' && (typeof prefix !== 'string' || !new RegExp(`^(${PREFIX})?$`).test(prefix)))
    throwInvalid(
      'INVALID_OPTION',
      'prefix',
      'up to 63 of a-z and _, with no _ at either end',
      prefix,
    );
  for (const [option, names] of Object.entries({ also, byHand, keep })) {
    if (!Array.isArray(names)) throwInvalid('INVALID_OPTION', option, 'an array', names);
    for (const each of names) checkSqlName(each, option);
  }
  checkName(schema, 'schema');
  return { table, to, time, timeZone, namespace, prefix, also, byHand, keep, schema };
}
