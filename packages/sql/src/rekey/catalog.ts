// The types that describe a key and everything that depends on it. Names are quoted as PostgreSQL
// quotes them in SQL, and a relation's name includes its schema.

interface Labelled {
  /** The object's unique name in messages, `byHand` and `keep`, such as `index public.one_cart`. */
  label: string;
}

interface Commented extends Labelled {
  comment: string | null;
}

export interface Table extends Labelled {
  name: string;
  relkind: string;
  isPartition: boolean;
  /** Whether it has a parent or a child by `INHERITS`. */
  inherits: boolean;
  forcesRowSecurity: boolean;
}

/** The key, or a column that holds its values. */
export interface Column extends Labelled {
  table: string;
  name: string;
  /** The column's type. For a domain with no constraint and no default, this is the base type. */
  type: string;
  default: string | null;
  isIdentity: boolean;
  isGenerated: boolean;
  isPartitionKey: boolean;
  /** `pg_attribute.attstorage`, if it is not the type's default. */
  storage: string | null;
  /** `pg_attribute.attcompression`, if it is set. */
  compression: string | null;
}

/** A constraint whose copy on a partition may have a different name. */
export interface Constraint extends Commented {
  table: string;
  name: string;
  definition: string;
  /** The number of partitioned tables above its table. */
  depth: number;
  isInherited: boolean;
}

export interface ForeignKey extends Constraint {
  /** The referenced table, if the referring column changes but the referenced column does not. */
  unchangedParent: string | null;
}

interface SequenceReader {
  /** Whether it reads the current value of the key's sequence, which stops advancing after the plan. */
  readsSequence: boolean;
}

/** The default of a referring column, or a default that reads the key's sequence. */
export interface Default extends Labelled, SequenceReader {
  table: string;
  column: string;
  expression: string;
  /** The number of partitioned tables above its table. */
  depth: number;
}

/** A dependent object that the planner never restores on its own, such as a rule. */
export interface OtherObject extends Labelled {
  /** The statement that removes the dependency. It is null if `byHand` does not support the object. */
  drop: string | null;
  definition: string[];
  /**
   * `format` strings for the statements that restore the owner and the grants, with `%s` for a function.
   * They differ between databases, so the digest omits them, and the plan reads them when it runs.
   */
  rights: string[];
  isRoutine: boolean;
  /** Whether a role other than its owner has granted a right on it. */
  hasOtherGrantor: boolean;
}

/** An object that the plan may affect in a way that no dependency shows, such as a function or a publication. */
export interface Involved extends Labelled {
  reason: string;
  isEditable: boolean;
}

export interface Check extends Commented, SequenceReader {
  table: string;
  name: string;
  definition: string;
  expression: string;
  /** The number of partitioned tables above its table. */
  depth: number;
  /** Whether it is only a copy of its parent's. A partition can enforce or validate a check that its parent does not. */
  isInherited: boolean;
}

export interface Index extends Commented {
  table: string;
  name: string;
  bareName: string;
  definition: string;
  /** Its columns and expressions, and its predicate. */
  expressions: string[];
  /** The primary key, unique or exclusion constraint that the index enforces. */
  constraint: { name: string; definition: string; comment: string | null } | null;
  options: string | null;
  tablespace: string | null;
  parent: string | null;
  statistics: [position: number, target: number][];
  hasExpression: boolean;
  isValid: boolean;
  isClustered: boolean;
  isReplicaIdentity: boolean;
}

export interface View extends Commented, SequenceReader {
  isMaterialized: boolean;
  isPopulated: boolean;
  tablespace: string | null;
  name: string;
  definition: string;
  /** This is greater than the depth of each view that it reads. */
  depth: number;
  options: string | null;
  columns: { name: string; comment: string | null; default: string | null }[];
  /** Whether a role other than its owner has granted a right on it. */
  hasOtherGrantor: boolean;
}

export interface Policy extends Commented, SequenceReader {
  table: string;
  name: string;
  /** Its `AS`, `FOR` and `TO` clauses. */
  scope: string;
  using: string | null;
  check: string | null;
}

export interface Trigger extends Commented {
  table: string;
  name: string;
  definition: string;
  /** `pg_trigger.tgenabled`. */
  enabled: string;
  depth: number;
  isInherited: boolean;
}

/** A serial key's sequence. */
export interface Sequence extends Labelled {
  name: string;
  isShared: boolean;
}

/**
 * Everything that a plan is generated from. The plan reads it again when it runs, and fails if it
 * differs.
 */
export interface Catalog {
  tables: Table[];
  columns: Column[];
  /**
   * The `time` column and the `old_` column of the key's table, if they exist. A follow-up has the
   * key instead of `time`.
   */
  namedColumns: (Labelled & { name: string; type: string })[];
  primaryKeys: (Labelled & { columns: string[] })[];
  foreignKeys: ForeignKey[];
  /**
   * `NOT NULL` constraints, which exist from PostgreSQL 18. Only those of partitioned tables are
   * listed.
   */
  notNulls: Constraint[];
  checks: Check[];
  indexes: Index[];
  views: View[];
  policies: Policy[];
  triggers: Trigger[];
  sequences: Sequence[];
  defaults: Default[];
  others: OtherObject[];
  /** Where the plan runs, some of these may be missing, but there may be no others. */
  involved: Involved[];
}

/** A column that has no foreign key, and so may refer to the key unnoticed. */
export interface Candidate extends Labelled {
  table: string;
  /** The column's name as SQL. */
  name: string;
  bareName: string;
  bareTable: string;
  /** The column's type, or for an array or a domain, the type of its values. */
  type: string;
  isArray: boolean;
  isPolymorphic: boolean;
  isPrimaryKey: boolean;
  isReadable: boolean;
}

/** A column, identified by its table's SQL name and its own unquoted name. */
export type Place = [table: string, column: string];

/** The key and the columns that the user named. */
export interface Subject {
  key: Place;
  also: Place[];
  time?: string;
  /** Whether an earlier plan has changed the key, so that only the `also` columns are left to change. */
  isFollowUp: boolean;
  /** The `also` columns of type text, if an earlier plan has changed the key. They must hold no old key. */
  lateText: Place[];
  /** The labels of the objects that the user edits. */
  byHand: readonly string[];
  /** The labels of the objects that the user leaves as they are. */
  keep: string[];
  /** The unquoted name of the ID functions' schema. */
  schema: string;
}

/** Facts that the planner uses, but that the plan does not require to stay the same. */
export interface Context {
  database: string;
  /** The SQL name of the functions' schema, or null if the functions are missing or outdated. */
  functions: string | null;
  /** Each changed table's columns, for the type check. */
  tables: { name: string; columns: [name: string, type: string][]; isReadable: boolean }[];
  /**
   * Each role that can insert into the key's table, with the ID functions that it lacks a privilege
   * for.
   */
  lockedOut: { role: string; lacksUsage: string[]; lacksExecute: string[] }[];
  /** The `also` columns that look polymorphic, such as `record_id` next to `record_type`. */
  polymorphic: string[];
  /** The `also` columns that are Django generic relations, each with its content type column. */
  genericRelations: { label: string; table: string; name: string; contentType: string }[];
}
