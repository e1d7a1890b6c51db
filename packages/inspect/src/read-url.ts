// Decides which piece of a URL is the ID.
import type { Candidate, Context } from './evidence.js';
import { readId } from './read-id.js';
import { chooseLayout, readSnowflake } from './readers/snowflake.js';
import type { FormatName } from './reading.js';
import { FOUND_FORMATS, findIds } from './text/find.js';
import type { UrlParts } from './url.js';

/** Formats with a checksum, or with a structure that other text has as rarely. */
const CHECKED_FORMATS: FormatName[] = ['apikey', 'code', 'globalid', 'legid'];
const WORD = /^(?:[a-z]*(?:[A-Z][a-z]{2,})*|[A-Z]+)\d{0,4}$/;
const HEX_UUID = /(?<![\da-z])[\da-f]{32}(?![\da-z])/gi;
/** Outside the last segment, a shorter piece is too likely to fit some format by chance. */
const MIN_GUESS_LENGTH = 16;

/** Whether the text is ordinary words, such as `account-settings`. Words fit some formats by chance. */
function isWords(text: string): boolean {
  return text.split(/[-_.]/).every((part) => WORD.test(part));
}

/** Whether the likeliest reading has version bits, a checksum or a plausible time. */
function hasEvidence([first]: Candidate[]): boolean {
  if (!first) return false;
  const { format, isPlausible, fields } = first.reading;
  return isPlausible ?? (fields?.version !== undefined || CHECKED_FORMATS.includes(format));
}

/** A site's numbers are rarely Snowflakes of a known layout, so those readings come second. */
function readPiece(text: string, context: Context): Candidate[] {
  if (context.layout) return readId(text, context);
  const undated = readId(text, { ...context, isAtUnknownHost: true });
  const snowflakes = readId(text, { ...context, readers: [readSnowflake] }).filter(
    ({ reading }) => reading.format === 'snowflake',
  );
  return [...undated.slice(0, 1), ...snowflakes, ...undated.slice(1)];
}

/** Reads the piece as a whole, if it can be recognised as an ID. */
function recogniseWhole(piece: string, context: Context): Candidate[] | undefined {
  const candidates = isWords(piece) ? [] : readPiece(piece, context);
  return hasEvidence(candidates) ? candidates : undefined;
}

/** Reads a distinctive ID anywhere in the piece, as in `<UUID>.json`. */
function recogniseInside(piece: string, context: Context): Candidate[] | undefined {
  const formats = context.layout ? FOUND_FORMATS : undefined;
  for (const { text, format } of findIds(piece, { formats, now: context.now }).reverse()) {
    const candidates = readPiece(text, context);
    if (format !== 'snowflake' || hasEvidence(candidates))
      return recogniseWhole(piece, context) ?? candidates;
  }
  // `findIds` skips a UUID without hyphens, as in Notion's `Page-Title-<hex>`.
  for (const hex of piece.match(HEX_UUID)?.reverse() ?? []) {
    const candidates = recogniseWhole(hex, context);
    if (candidates) return recogniseWhole(piece, context) ?? candidates;
  }
  return undefined;
}

/** Guesses at the first piece that is long, is not words, and fits some format. */
function guessAmong(pieces: string[], context: Context): Candidate[] | undefined {
  for (const piece of pieces) {
    if (piece.length < MIN_GUESS_LENGTH || isWords(piece)) continue;
    const candidates = readId(piece, { ...context, isAtUnknownHost: !context.layout });
    if (candidates.length > 0) return candidates;
  }
  return undefined;
}

/** Returns the readings of a URL, likeliest first. An ID that can be recognised comes before any guess. */
export function readUrl(url: UrlParts, given: Context): Candidate[] {
  const { layout, postId, hasHost, lastSegment, others } = url;
  // Which piece is the ID must not depend on which readers a column has selected.
  const context = { ...given, readers: undefined, layout: given.layout ?? chooseLayout(layout) };
  if (postId) return readPiece(postId, context);
  const inLast = recogniseWhole(lastSegment, context) ?? recogniseInside(lastSegment, context);
  if (inLast) return inLast;
  // Without a host, the text may be a file's path, so do not guess.
  const guesses = hasHost ? readPiece(lastSegment, context) : [];
  // Distinctive IDs go first, because a random token can have a plausible time by chance.
  for (const recognise of [recogniseInside, recogniseWhole]) {
    for (const piece of others) {
      const candidates = recognise(piece, context);
      if (candidates) return isWords(lastSegment) ? candidates : [...candidates, ...guesses];
    }
  }
  const mayBeId = guesses.length > 0 && (!isWords(lastSegment) || /\d/.test(lastSegment));
  return mayBeId || !hasHost ? guesses : (guessAmong(others, context) ?? guesses);
}
