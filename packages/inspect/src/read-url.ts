// Finds each piece of a URL that may be an ID. A piece's place never changes how it is read.
import { asText, type Candidate, type Context, hasEvidence } from './evidence.js';
import { chooseLayout, type ReadableLayoutName } from './layouts.js';
import { readId } from './read-id.js';
import { isAlphanumericAt } from './text/edges.js';
import { FOUND_FORMATS, type FoundId, findIds } from './text/find.js';
import { MIN_SNOWFLAKE_LENGTH } from './text/recognise.js';
import { decodeAscii, fieldsOf, parseUrl, type UrlParts } from './url.js';
import { isHex, isPlainlyWords, isWords } from './words.js';

/** A piece of a URL, and its readings. It has at least one. */
export interface Piece {
  text: string;
  /** The ID, if `text` is a service's own encoding of it. */
  id?: string;
  candidates: Candidate[];
  /** The Snowflake layout of the nearest host, if its service is known. */
  layout?: ReadableLayoutName;
}

/** Where a field is: under which host, and inside how many other fields. */
interface Place {
  /** The caller's context, and the one for the nearest host. */
  given: Context;
  context: Context;
  layout?: ReadableLayoutName;
  depth: number;
}

const RUN = /^[\w-]+$/;
/** How many times a URL may be nested in the query of another. */
const MAX_DEPTH = 3;
/** Shorter text of no known format is more likely an abbreviation than an ID. */
const MIN_TEXT_LENGTH = 6;
/** Random text rarely starts or ends with this many characters of words. */
const MIN_TITLE_LENGTH = 6;
/** The end of a longer ID may fit a format of up to this length by chance. */
const MAX_CHANCE_LENGTH = 16;
/** How far to look on each side of a found ID for the rest of a longer token. */
const TOKEN_REACH = 32;
/** Longer pieces than these are no likelier to be the ID: those that fit a format, and those that fit none. */
const ENOUGH_BITS = 56;
const ENOUGH_BITS_OF_TEXT = 45;
/** What may be a word ranks above only the smallest numbers, which are usually pages or versions. */
const BITS_OF_WORDS = 5;

/** Returns the text without the words at its ends, as in Notion's `Page-Title-<hex>`. */
function withoutTitle(text: string): string {
  const parts = text.split('-');
  const isId = parts.map((part) => !isWords(part));
  return parts.slice(isId.indexOf(true), isId.lastIndexOf(true) + 1).join('-');
}

/** Whether the text is words as a slug has them: in lower case, or with a capital at their start. */
function isTitle(text: string): boolean {
  return !/[^-][A-Z]/.test(text) && isPlainlyWords(text);
}

function isKnown({ candidates }: Piece): boolean {
  return candidates.some(({ reading }) => reading.format !== 'text');
}

/** Whether a found ID may be a chance part of a longer token. Any 27 letters and digits may fit a KSUID. */
function mayBeChance({ start, end, format }: FoundId, text: string): boolean {
  if (format !== 'ksuid') return false;
  const before = /[\w-]*$/.exec(text.slice(Math.max(0, start - TOKEN_REACH), start));
  const after = /^[\w-]*/.exec(text.slice(end, end + TOKEN_REACH));
  const rest = `${before?.[0]}${after?.[0]}`;
  return rest !== '' && !(/[a-z]{3}/.test(rest) && isPlainlyWords(rest));
}

/** Reads a run of letters, digits, hyphens and underscores. */
function readRun(text: string, { context, layout }: Place): Piece[] {
  const read = (part: string): Piece => ({ text: part, candidates: readId(part, context), layout });
  const whole = read(text);
  if (whole.candidates.some(hasEvidence) || /^\d+$/.test(text)) return [whole];
  const inside =
    text.length > MIN_SNOWFLAKE_LENGTH
      ? findIds(text, { formats: FOUND_FORMATS, now: () => context.now })
      : [];
  const sure = inside.filter((found) => !mayBeChance(found, text));
  if (sure.length > 0) return sure.reverse().map((found) => read(found.text));
  if (isPlainlyWords(text)) return [];
  if (whole.candidates.length === 0 && text.length >= MIN_TEXT_LENGTH)
    whole.candidates.push(asText(text));
  if (inside.length > 0) {
    const parts = inside.map((found) => read(found.text));
    for (const candidate of parts.flatMap(({ candidates }) => candidates))
      candidate.support = 'fit';
    return [whole, ...parts];
  }
  // A slug can have the length of a token by chance, and a token can start with a short word.
  const untitled = withoutTitle(text);
  if (text.length - untitled.length < MIN_TITLE_LENGTH) return [whole];
  const core = read(untitled);
  const title = text.replace(core.text, '');
  const hasTitle =
    isKnown(core) && (core.text.length > MAX_CHANCE_LENGTH || (!isKnown(whole) && isTitle(title)));
  return hasTitle ? [core, whole] : [whole];
}

/** Reads a path's segment, or a name or a value of the query. It may be escaped, and may be a URL itself. */
function readField(field: string, place: Place): Piece[] {
  const { given, context, layout, depth } = place;
  // Most fields are one run, and need none of the steps below.
  if (RUN.test(field)) return readRun(field, place);
  const url = parseUrl(field);
  if (url?.host)
    return depth < MAX_DEPTH ? readParts(url, given, depth + 1) : readFound(field, given);
  const text = decodeAscii(field);
  // Base 64 and some prefixes have symbols that would otherwise end a run.
  const stem = text.replace(/\.[a-z]\w{1,4}$/, '');
  const candidates = RUN.test(stem) ? [] : readId(stem, context);
  if (candidates.length > 0) return [{ text: stem, candidates, layout }];
  if (text !== field && depth < MAX_DEPTH)
    return fieldsOf(text).flatMap((inner) => readField(inner, { ...place, depth: depth + 1 }));
  return (text.match(/[\w-]+/g) ?? []).flatMap((run) => readRun(run, place));
}

/** Reads each field of a URL. Its host selects the Snowflake layout, whatever URL it is inside. */
function readParts(
  { layout, post, host, fields }: UrlParts,
  given: Context,
  depth: number,
): Piece[] {
  const choice = given.layout ?? chooseLayout(layout);
  const context = { now: given.now, layout: choice, isAtUnknownHost: !choice };
  const inHost = findIds(host, { now: () => context.now }).map(({ text }) => text);
  return [...new Set([...fields, ...inHost])].flatMap((field): Piece[] =>
    field === post?.code
      ? [{ text: field, id: post.id, candidates: readId(post.id, context), layout }]
      : readField(field, { given, context, layout, depth }),
  );
}

/** A piece with evidence outranks all others. Of those, a longer one is less likely to be a page or a version. */
function weightOf(piece: Piece): number {
  const { text, candidates } = piece;
  if (candidates.some(hasEvidence)) return ENOUGH_BITS + 1;
  const isNumber = /^\d+$/.test(text);
  if (!isNumber && isWords(text) && !isHex(text)) return BITS_OF_WORDS;
  const bits = text.length * Math.log2(isNumber ? 10 : 62);
  return Math.min(bits, isKnown(piece) ? ENOUGH_BITS : ENOUGH_BITS_OF_TEXT);
}

function distinct(pieces: Piece[]): Piece[] {
  const byText = new Map(pieces.map((piece) => [piece.text, piece]));
  return [...byText.values()].filter(({ candidates }) => candidates.length > 0);
}

/** Returns the pieces that may be IDs, best evidence first. Equal pieces keep the order of `fieldsOf`. */
export function readUrl(url: UrlParts, context: Context): Piece[] {
  return distinct(readParts(url, context, 0)).sort((a, b) => weightOf(b) - weightOf(a));
}

/** Returns the IDs that `findIds` finds in text of no known structure, such as a file's name. */
export function readFound(escaped: string, context: Context): Piece[] {
  const text = decodeAscii(escaped);
  const found = findIds(text, { now: () => context.now }).filter(
    // A UUID with a letter or a digit next to it may be a damaged one.
    (id) =>
      !isAlphanumericAt(text, id.start - 1) &&
      !isAlphanumericAt(text, id.end) &&
      !mayBeChance(id, text),
  );
  return distinct(found.map(({ text: id }) => ({ text: id, candidates: readId(id, context) })));
}
