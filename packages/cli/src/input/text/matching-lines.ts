// Finds the matching lines of a file, for `grep`. A line is buffered only up to 1 MiB.
import { MAX_LINE_LENGTH } from './lines.js';
import { CONTEXT_AFTER, CONTEXT_BEFORE, countLines, joinFlat, type Scanner } from './scan.js';

type Search = (text: string) => { start: number; end: number }[];

/**
 * Receives a matching line. If `isCut`, the line was too long, and `text` is only the part around
 * its first match.
 */
type OnLine = (text: string, line: number, isCut: boolean) => void;

const LF = 10;

/** Returns the text around a match, without splitting a UTF-8 character. */
function around(text: string, start: number, end: number): string {
  const before = text.slice(Math.max(0, start - CONTEXT_AFTER), start).replace(/^[\x80-\xbf]+/, '');
  const after = text.slice(end, end + CONTEXT_AFTER).replace(/[\xc0-\xff][\x80-\xbf]*$/, '');
  return `...${before}${text.slice(start, end)}${after}...`;
}

/**
 * Returns a scanner that calls `onLine` for each line in which `search` finds a match.
 *
 * @param countsLines - Whether `onLine` needs real line numbers. Counting takes a fifth of the time.
 * @param textLength - The length of the search text, so that a long match is not cut between chunks.
 */
export function scanMatchingLines(
  search: Search,
  onLine: OnLine,
  countsLines: boolean,
  textLength: number,
): Scanner {
  let line = 1;
  /** The incomplete last line. If the line is long, only its end is kept. */
  let open = '';
  let isLong = false;
  /** For a long line: how much of `open` has been searched, and whether the line has matched. */
  let searched = 0;
  let hasMatched = false;

  /**
   * Searches the long line up to `limit`. A later match must wait for more text, as it may be
   * inside a word.
   */
  function searchLong(limit: number): void {
    const match = hasMatched
      ? undefined
      : search(open).find(({ end }) => end > searched && end <= limit);
    if (!match) return;
    hasMatched = true;
    onLine(around(open, match.start, match.end), line, true);
  }

  function extendLine(text: string): void {
    open = isLong ? joinFlat(open, text) : open + text;
    isLong ||= open.length > MAX_LINE_LENGTH;
    if (!isLong) return;
    const limit = Math.max(searched, open.length - CONTEXT_AFTER);
    searchLong(limit);
    searched = Math.min(limit, CONTEXT_BEFORE + textLength);
    open = open.slice(limit - searched);
  }

  function endLine(text: string): void {
    extendLine(text);
    if (isLong) searchLong(open.length);
    else if (search(open).length > 0) onLine(open, line, false);
    [open, isLong, searched, hasMatched] = ['', false, 0, false];
    line++;
  }

  /**
   * Searches complete lines, including their line breaks. They come from one chunk, so none is too
   * long.
   */
  function searchLines(text: string): void {
    let lineStart = 0;
    for (const { start, end } of search(text)) {
      if (start < lineStart) continue;
      const first = text.lastIndexOf('\n', start) + 1;
      if (countsLines) line += countLines(text, lineStart, first);
      lineStart = text.indexOf('\n', end) + 1;
      onLine(text.slice(first, lineStart - 1), line++, false);
    }
    if (countsLines) line += countLines(text, lineStart, text.length);
  }

  // A chunk's complete lines are searched separately from the partial lines at its two ends. This
  // avoids concatenating large strings.
  return (chunk, isAtEnd) => {
    const first = chunk.indexOf(LF);
    const rest = chunk.lastIndexOf(LF) + 1;
    if (first >= 0) {
      endLine(chunk.toString('latin1', 0, first));
      searchLines(chunk.toString('latin1', first + 1, rest));
    }
    (isAtEnd ? endLine : extendLine)(chunk.toString('latin1', rest));
  };
}
