// Finds each piece of a URL that may be an ID. A piece's place never changes how it is read.
import { asText, type Candidate, type Context, hasEvidence } from './evidence.js';
import { chooseLayout } from './layouts.js';
import { readId } from './read-id.js';
import { FOUND_FORMATS, findIds } from './text/find.js';
import { MIN_SNOWFLAKE_LENGTH } from './text/recognise.js';
import { decodeAscii, fieldsOf, type UrlParts } from './url.js';
import { isWords } from './words.js';

/** A piece of a URL, and its readings. It has at least one. */
export interface Piece {
  text: string;
  /** The ID, if `text` is a service's own encoding of it. */
  id?: string;
  candidates: Candidate[];
}

/** How many times a URL may be nested in the query of another. */
const MAX_DEPTH = 3;
/** Shorter text of no known format is more likely an abbreviation than an ID. */
const MIN_TEXT_LENGTH = 8;
/** Random text rarely starts or ends with this many characters of words. */
const MIN_TITLE_LENGTH = 6;
/** The end of a longer ID may fit a format of up to this length by chance. */
const MAX_CHANCE_LENGTH = 16;
/** Longer pieces than these are no likelier to be the ID: those that fit a format, and those that fit none. */
const ENOUGH_BITS = 56;
const ENOUGH_BITS_OF_TEXT = 45;

/** Returns the text without the words at its ends, as in Notion's `Page-Title-<hex>`. */
function withoutTitle(text: string): string {
  const parts = text.split('-');
  const isId = parts.map((part) => !isWords(part));
  return parts.slice(isId.indexOf(true), isId.lastIndexOf(true) + 1).join('-');
}

function isKnown({ candidates }: Piece): boolean {
  return candidates.some(({ reading }) => reading.format !== 'text');
}

/** Reads a run of letters, digits, hyphens and underscores. */
function readRun(text: string, context: Context): Piece[] {
  const read = (part: string): Piece => ({ text: part, candidates: readId(part, context) });
  const whole = read(text);
  if (whole.candidates.some(hasEvidence) || /^\d+$/.test(text)) return [whole];
  const inside =
    text.length > MIN_SNOWFLAKE_LENGTH
      ? findIds(text, { formats: FOUND_FORMATS, now: () => context.now })
      : [];
  if (inside.length > 0) return inside.reverse().map((found) => read(found.text));
  if (isWords(text)) return [];
  // A slug can have the length of a token by chance, and a token can start with a short word.
  const core = read(withoutTitle(text));
  const hasTitle = text.length - core.text.length >= MIN_TITLE_LENGTH && isKnown(core);
  if (hasTitle && (core.text.length > MAX_CHANCE_LENGTH || whole.candidates.length === 0))
    return [core];
  if (whole.candidates.length > 0) return [whole];
  return text.length < MIN_TEXT_LENGTH ? [] : [{ text, candidates: [asText(text)] }];
}

/** Reads a path's segment, or a name or a value of the query. It may be escaped, and may be a URL itself. */
function readField(field: string, context: Context, depth = 0): Piece[] {
  const text = decodeAscii(field);
  // Base 64 and some prefixes have symbols that would otherwise end a run.
  const stem = text.replace(/\.[a-z]\w{1,4}$/, '');
  const candidates = /^[\w-]+$/.test(stem) ? [] : readId(stem, context);
  if (candidates.length > 0) return [{ text: stem, candidates }];
  if (text !== field && depth < MAX_DEPTH)
    return fieldsOf(text).flatMap((inner) => readField(inner, context, depth + 1));
  return (text.match(/[\w-]+/g) ?? []).flatMap((run) => readRun(run, context));
}

/** A piece with evidence outranks all others. Of those, a longer one is less likely to be a page or a version. */
function weightOf(piece: Piece): number {
  const { text, candidates } = piece;
  if (candidates.some(hasEvidence)) return ENOUGH_BITS + 1;
  const bits = text.length * Math.log2(/^\d+$/.test(text) ? 10 : 62);
  return Math.min(bits, isKnown(piece) ? ENOUGH_BITS : ENOUGH_BITS_OF_TEXT);
}

/** Returns the pieces that may be IDs, best evidence first. Equal pieces keep the order of `fieldsOf`. */
export function readUrl({ layout: name, post, host, fields }: UrlParts, given: Context): Piece[] {
  const layout = given.layout ?? chooseLayout(name);
  const context = { now: given.now, layout, isAtUnknownHost: !layout };
  const inHost = findIds(host, { now: () => context.now }).map(({ text }) => text);
  const pieces = [...new Set([...fields, ...inHost])].flatMap((field): Piece[] =>
    field === post?.code
      ? [{ text: field, id: post.id, candidates: readId(post.id, context) }]
      : readField(field, context),
  );
  const distinct = new Map(pieces.map((piece) => [piece.text, piece]));
  return [...distinct.values()]
    .filter(({ candidates }) => candidates.length > 0)
    .sort((a, b) => weightOf(b) - weightOf(a));
}
