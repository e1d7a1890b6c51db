// Ranks the columns that may refer to the key without a foreign key, by their names and their data.
import { type Family, familyOf } from './keys.js';

export interface Candidate {
  table: string;
  /** The column's name as SQL. */
  name: string;
  bareName: string;
  bareTable: string;
  /** The column's type, or for an array or a domain, the type of its values. */
  type: string;
  isArray: boolean;
  isPolymorphic: boolean;
  isReadable: boolean;
  /** The size of the table, with all its partitions. */
  pages: number;
}

export interface Sample {
  values: number;
  /** How many of the values are keys. */
  keys: number;
}

/** What a column's name suggests that it refers to. */
export type Hint = 'this table' | 'some table' | 'nothing' | 'another table';

export interface Naming {
  keyTable: string;
  key: string;
  /** The bare names of all tables. */
  tables: string[];
  /** The SQL names of the columns that are known to refer to the key. */
  referrers: string[];
}

/** Added to a column's share of keys to rank it. Small integers match a serial key by chance, so names count. */
const WEIGHT: Record<Hint, number> = {
  'this table': 1,
  'some table': 0.6,
  nothing: 0,
  'another table': -0.4,
};
/** A column with no promising name is listed if at least this share of its values are keys. */
const MIN_SHARE = 0.5;
const SUFFIX = /_(?:(?:uu)?ids?|key|ref|fk|pk)$/;
const ROLE =
  /(?:^|_)(?:by|to|parent|owner|author|creator|editor|sender|recipient|assignee|manager|uid)s?$/;

/** Converts a name to snake case, so that `ownerId` and `owner_id` are treated alike. */
function snakeCase(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_');
}

/** Removes the ending that differs between the singular and the plural of an English noun. */
function stemOf(name: string): string {
  return name.replace(/people$/, 'person').replace(/(?<=..)(?:ies|y|(?<=s)es|es?|(?<!s)s)$/, '');
}

function endsWithWords(name: string, ending: string): boolean {
  return `_${name}`.endsWith(`_${ending}`);
}

/** Returns a function that judges a column by its name. */
export function createHints({
  keyTable,
  key,
  tables,
  referrers,
}: Naming): (column: Candidate) => Hint {
  const ownStem = stemOf(snakeCase(keyTable));
  const otherStems = tables.map((table) => stemOf(snakeCase(table)));
  const namesOwnTable = new RegExp(
    `${ownStem.replaceAll('_', '')}(?:y|e|ies|es|s)?(?:(?:uu)?ids?|key|ref|fk)?$`,
    'u',
  );
  return ({ name, bareName, bareTable, isPolymorphic }) => {
    const words = snakeCase(bareName);
    if (
      namesOwnTable.test(words.replaceAll('_', '')) ||
      isPolymorphic ||
      (bareTable === keyTable && /^parent(?:_?id)?$/.test(words)) ||
      (bareName !== 'id' && bareName !== key && referrers.includes(name))
    )
      return 'this table';
    if (bareName === key && key !== 'id') return 'some table';
    if (!SUFFIX.test(words))
      return ROLE.test(words) || /.ids?$/.test(words) ? 'some table' : 'nothing';
    const stem = stemOf(words.replace(SUFFIX, ''));
    // `comment_id` may refer to `diary_comments`, even where a table `comments` exists.
    if (endsWithWords(ownStem, stem)) return 'some table';
    return otherStems.some((other) => endsWithWords(stem, other)) ? 'another table' : 'some table';
  };
}

/** Whether a column's type can hold the key. Integer keys in text count only if the name suggests a reference. */
export function canHoldKey({ type }: Candidate, hint: Hint, from: Family): boolean {
  const family = familyOf(type);
  if (from !== 'integer') return family === from || family === 'text';
  if (family === 'integer') return true;
  return (family === 'text' || type === 'numeric') && WEIGHT[hint] > 0;
}

export interface Evidence {
  column: Candidate;
  hint: Hint;
  sample?: Sample;
}

/** Returns one line of the plan's comment for each likely reference, likeliest first. */
export function rankReferences(evidence: Evidence[], from: Family): string[] {
  const ranked = evidence.flatMap(({ column, hint, sample }) => {
    const name = `${column.table}.${column.name}`;
    if (!sample?.values) {
      const isLikely =
        hint === 'this table' || (hint === 'some table' && familyOf(column.type) === from);
      return isLikely ? { line: name, score: WEIGHT[hint] + MIN_SHARE } : [];
    }
    const share = sample.keys / sample.values;
    const isLikely =
      hint === 'this table' || share >= MIN_SHARE || (hint === 'some table' && share > 0);
    const line = `${name} (${Math.floor((100 * sample.keys) / sample.values)}% of ${sample.values} sampled values are keys)`;
    return isLikely ? { line, score: WEIGHT[hint] + share } : [];
  });
  return ranked.sort((a, b) => b.score - a.score).map(({ line }) => line);
}
