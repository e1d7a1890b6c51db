// Judges by a column's name which table it may refer to.
import type { Candidate } from '../catalog.js';
import { familyOf } from './keys.js';

/**
 * What a column's name suggests that it holds: keys of `this table`, or `perhaps` of this table, `an ID`
 * that could be anything's, `nothing` in particular, keys of `another table`, or `a quantity`.
 */
export type Hint = 'this table' | 'perhaps' | 'an ID' | 'nothing' | 'another table' | 'a quantity';

export interface Naming {
  keyTable: string;
  key: string;
  /** The bare names of all tables. */
  tables: string[];
  /** The SQL names of the columns that are known to refer to the key. */
  referrers: string[];
}

const SUFFIX = /_(?:(?:uu)?ids?|key|ref|fk|pk)$/;
/** A name such as `ownerid`, but not an English word such as `paid`. */
const JOINED_SUFFIX = /(?<!(?:^|_)(?:(?:un|pre)?pa|(?:in)?val|vo|gr|b))ids?$/;
/** Names for the part that a person plays in a row. */
const ROLE =
  /(?:^|_)(?:by|owner|author|creator|editor|sender|recipient|assignee|manager|moderator|reporter|reviewer|actor)s?$/;
/** The stems of the usual names for a table of people. */
const PEOPLE =
  /(?:^|_)(?:user|account|person|member|customer|client|employe|staff|admin|profil|editor|contact|player|identit)$/;
const QUANTITY =
  /^(?:n|num|number|max|min|total|is|has)_|(?:^|_)(?:count|total|sum|amount|quantity|qty|price|cost|cent|balance|stock|unit|score|point|star|rating|vote|like|view|rank|position|order|sort|sequence|index|level|depth|priority|weight|size|length|width|height|limit|age|year|month|week|day|hour|minute|second|duration|number|version|revision|attempt|status|state|type|kind|flag|rate|percent|grade|step|value|num|n)s?$/;

/** Converts a name to snake case, so that `ownerId` and `owner_id` are treated alike. */
function snakeCase(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1_$2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_');
}

/** Removes the ending that differs between the singular and the plural of an English noun. */
function stemOf(name: string): string {
  return name.replace(/people$/, 'person').replace(/(?<=..)(?:ies|ys?|(?<=s)es|es?|(?<!s)s)$/, '');
}

function stemsOf(name: string): string {
  return snakeCase(name).split('_').map(stemOf).join('_');
}

/** The last word of a name, its last two words, and so on. */
function endingsOf(name: string): string[] {
  return name.split('_').map((_, i, words) => words.slice(i).join('_'));
}

export function createHints({
  keyTable,
  key,
  tables,
  referrers,
}: Naming): (column: Candidate) => Hint {
  const ownStem = stemOf(snakeCase(keyTable));
  const keyStems = stemsOf(keyTable);
  const allStems = new Set(tables.map((table) => stemOf(snakeCase(table))));
  // Most IDs that are not named after a table, such as `approver_id`, are those of people.
  const ofUnknownId = PEOPLE.test(ownStem) ? 'perhaps' : 'an ID';
  const ownLetters = ownStem.replaceAll('_', '');
  const namesOwnTable = new RegExp(
    `${ownLetters}(?:ys?|e|ies|es|s)?(?:(?:uu)?ids?|key|ref|fk)?$`,
    'u',
  );
  return ({ name, bareName, bareTable, type, isArray, isPolymorphic, isPrimaryKey }) => {
    const words = snakeCase(bareName);
    const isIdName = SUFFIX.test(words) || JOINED_SUFFIX.test(words);
    const subject = words.replace(SUFFIX.test(words) ? SUFFIX : JOINED_SUFFIX, '') || words;
    const stem = stemOf(subject);
    const tableStem = stemsOf(bareTable);
    const isParent = endingsOf(stem).includes('parent');
    // `areas.type` may refer to `area_types`.
    const isNamedWithTable = `${tableStem}_${stemsOf(subject)}` === keyStems;
    if (isPolymorphic || isNamedWithTable || (bareTable === keyTable && isParent))
      return 'this table';
    if (namesOwnTable.test(words.replaceAll('_', ''))) {
      if (isIdName || isArray) return 'this table';
      // `active_users` and `sort_order` are numbers, and `email_address` is no key of `addresses`.
      if (
        (words.endsWith('s') && !words.endsWith(ownStem)) ||
        /^(?:units|qty|sort|display)_/.test(words)
      )
        return 'a quantity';
      return familyOf(type) === 'text' ? 'an ID' : 'this table';
    }
    // `comment_id` may refer to `diary_comments`, even where a table `comments` exists.
    if (isIdName && endingsOf(ownStem).includes(stem)) return 'perhaps';
    if (!isIdName && QUANTITY.test(words)) return 'a quantity';
    if (words !== 'id' && referrers.includes(name))
      return bareName === key ? 'perhaps' : 'this table';
    // A table such as `deleted_users` may repeat the key under the key's own name.
    if (words === 'id' && tableStem.includes(keyStems)) return 'perhaps';
    const namesTable = isIdName
      ? endingsOf(stem).some((ending) => allStems.has(ending))
      : allStems.has(stem);
    const isOwnKey = isPrimaryKey && (words === 'id' || tableStem.endsWith(stem));
    if (namesTable || isOwnKey || isParent) return 'another table';
    // `gpx_id` may refer to `gpx_files`, and `territoryid` to `salesterritory`.
    if (isIdName && stem.length > 2 && ownLetters.includes(stem.replaceAll('_', '')))
      return 'perhaps';
    if (isIdName && QUANTITY.test(subject)) return 'nothing';
    return isIdName || ROLE.test(words) || PEOPLE.test(stem) ? ofUnknownId : 'nothing';
  };
}
