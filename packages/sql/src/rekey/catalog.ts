// What the catalog says of a key, and of all that depends on it. Every name here is SQL, as
// PostgreSQL quotes it, and a relation's name has its schema.

interface Labelled {
  /** What to call it in a message, such as `index public.one_cart`. It is unique. */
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
  /** Of a domain that has no rule to lose, the type under it. */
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

/** A constraint that a partition has under a name of its own. */
export interface Constraint extends Commented {
  table: string;
  name: string;
  definition: string;
  /** How many partitioned tables are above its table. */
  depth: number;
  isInherited: boolean;
}

export interface ForeignKey extends Constraint {
  /** The table that it refers to, if a column changes at this end and not at that one. */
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
  /** Statements that restore the owner and the grants. They differ between databases, so the digest omits them. */
  rights: string[];
}

export interface Check extends Commented, SequenceReader {
  table: string;
  name: string;
  definition: string;
  expression: string;
  isInherited: boolean;
}

export interface Index extends Commented {
  table: string;
  name: string;
  bareName: string;
  definition: string;
  /** Its columns and expressions, and its predicate. */
  expressions: string[];
  /** The primary key, unique or exclusion constraint that it serves. */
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
  /** It comes after each view that it reads. */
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

/** All that a plan is made from. The plan reads it again, and fails if it differs. */
export interface Catalog {
  tables: Table[];
  columns: Column[];
  /** The columns that `time` and the old key's name pick out in the key's table. */
  namedColumns: (Labelled & { name: string; type: string })[];
  primaryKeys: (Labelled & { columns: string[] })[];
  foreignKeys: ForeignKey[];
  /** From PostgreSQL 18, and only in partitioned tables. */
  notNulls: Constraint[];
  checks: Check[];
  indexes: Index[];
  views: View[];
  policies: Policy[];
  triggers: Trigger[];
  sequences: Sequence[];
  defaults: Default[];
  others: OtherObject[];
}

/** A column, by the SQL name of its table and its own bare name. */
export type Place = [table: string, column: string];

/** What `<table>` and `also` name. */
export interface Subject {
  key: Place;
  also: Place[];
  time?: string;
  /** Whether an earlier plan has changed the key, so that only the `also` columns are left to change. */
  isFollowUp: boolean;
}

/** What informs a plan, and may change before it runs. */
export interface Context {
  database: string;
  /** The functions' schema as SQL, if it has today's functions. */
  functions: string | null;
  /** Each changed table's columns, for the type check. */
  tables: { name: string; columns: [name: string, type: string][]; isReadable: boolean }[];
  /** The roles that can insert into the key's table, and cannot use the functions' schema. */
  lockedOut: { role: string; lacksUsage: string[]; lacksExecute: string[] }[];
  /** The changed columns that look like one half of a polymorphic reference. */
  polymorphic: string[];
  /** The `also` columns that are Django generic relations, each with its content type column. */
  genericRelations: { label: string; table: string; name: string; contentType: string }[];
  /** The functions that mention a changed table, or are its triggers. */
  mentions: string[];
  publications: string[];
}
