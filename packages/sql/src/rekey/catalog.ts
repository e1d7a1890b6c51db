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

export interface Check extends Commented {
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
  isValid: boolean;
  isClustered: boolean;
  isReplicaIdentity: boolean;
}

export interface View extends Commented {
  name: string;
  definition: string;
  /** It comes after each view that it reads. */
  depth: number;
  options: string | null;
  columns: { name: string; comment: string | null; default: string | null }[];
  /** Whether a role other than its owner has granted a right on it. */
  hasOtherGrantor: boolean;
}

export interface Policy extends Commented {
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
  /** Each dependent object of a kind that is not above. */
  others: Labelled[];
}

/** A column, by the SQL name of its table and its own bare name. */
export type Place = [table: string, column: string];

/** What `<table>` and `also` name. */
export interface Subject {
  key: Place;
  also: Place[];
  time?: string;
}

/** What informs a plan, and may change before it runs. */
export interface Context {
  /** The functions' schema as SQL, if it has today's functions. */
  functions: string | null;
  /** Each changed table's columns, for the type check. */
  tables: { name: string; columns: [name: string, type: string][]; isReadable: boolean }[];
  /** The roles that can insert into the key's table, and cannot use the functions' schema. */
  lockedOut: { role: string; lacksUsage: boolean; lacksExecute: string[] }[];
  /** The changed columns that look like one half of a polymorphic reference. */
  polymorphic: string[];
  mentions: string[];
  suspects: string[];
  publications: string[];
}
