import { createSearch, type FormName } from '@ids/inspect';
import { type Command, Option } from 'commander';
import { EXIT_NO_MATCH, markFailed, WrongCall } from '../failure.js';
import { fromOption, withFlag } from '../forms.js';
import { MAX_LINE_LENGTH } from '../input/text/decode.js';
import {
  CONTEXT_AFTER,
  CONTEXT_BEFORE,
  countLines,
  joinFlat,
  type Scanner,
  scanFiles,
} from '../input/text/scan.js';
import { escapeControls } from '../output/escape.js';
import { stderr, stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

interface Flags {
  from?: FormName;
  lineNumber?: boolean;
  count?: boolean;
}

type Search = ReturnType<typeof createSearch>;

/** Takes a line that matches; or, of one that is too long, the text around its first match. */
type OnLine = (text: string, line: number, isCut: boolean) => void;

/** The text around a match, cut between characters of UTF-8. */
function around(text: string, start: number, end: number): string {
  const before = text
    .slice(Math.max(0, start - CONTEXT_AFTER), start)
    .replace(/^(?:[\s\S]*\n|[\x80-\xbf]+)/, '');
  const after = text
    .slice(end, end + CONTEXT_AFTER)
    .replace(/\n[\s\S]*|[\xc0-\xff][\x80-\xbf]*$/, '');
  return `...${before}${text.slice(start, end)}${after}...`;
}

/** Finds the matching lines of one file. It holds a line only while that is under 1 MiB. */
function scanLines(search: Search, onLine: OnLine): Scanner {
  /** The last line so far; or, of a long one, its end, in which the matches that end by `done` are seen. */
  let kept = '';
  let done = 0;
  let isLong = false;
  let line = 1;
  let lastMatched = 0;
  return (piece, isAtEnd) => {
    const fits = kept.length + piece.length <= MAX_LINE_LENGTH;
    if (!isAtEnd && !isLong && fits && !piece.includes('\n')) {
      kept += piece;
      return;
    }
    const text = joinFlat(kept, piece);
    const whole = isAtEnd ? text.length : text.lastIndexOf('\n') + 1;
    const staysLong: boolean = text.length - whole > MAX_LINE_LENGTH || (isLong && whole === 0);
    const limit = staysLong ? Math.max(done, text.length - CONTEXT_AFTER) : whole;
    let counted = 0;
    for (const { start, end } of search(text)) {
      if (end <= done || end > limit) continue;
      line += countLines(text, counted, start);
      counted = start;
      if (line === lastMatched) continue;
      lastMatched = line;
      const first = text.lastIndexOf('\n', start) + 1;
      const last = (text.indexOf('\n', end) + 1 || text.length + 1) - 1;
      const isCut = last - first > MAX_LINE_LENGTH || (isLong && first === 0);
      onLine(isCut ? around(text, start, end) : text.slice(first, last), line, isCut);
    }
    line += countLines(text, counted, limit);
    isLong = staysLong;
    done = isLong ? Math.min(limit - whole, CONTEXT_BEFORE) : 0;
    kept = text.slice(limit - done);
  };
}

function searchFor(id: string, from: FormName | undefined): Search {
  try {
    return createSearch(id, { from });
  } catch (error) {
    throw new WrongCall(withFlag((error as Error).message));
  }
}

async function grep(
  id: string,
  files: string[],
  { from, lineNumber, count }: Flags,
): Promise<void> {
  const search = searchFor(id, from);
  let hasFound = false;
  stdout.encoding = 'latin1';
  await scanFiles(files, (file) => {
    const name = files.length > 1 ? `${Buffer.from(file).toString('latin1')}:` : '';
    let matched = 0;
    const scan = scanLines(search, (text, line, isCut) => {
      hasFound = true;
      matched++;
      if (count) return;
      stdout.line(`${name}${lineNumber ? `${line}:` : ''}${text}`);
      if (isCut) {
        const place = `${files.length > 1 ? `${escapeControls(file)}: ` : ''}line ${line}`;
        stderr.line(
          `ids: ${place} is over 1 MiB, so only the text around its first match is shown`,
        );
      }
    });
    return (piece, isAtEnd) => {
      scan(piece, isAtEnd);
      if (isAtEnd && count) stdout.line(`${name}${matched}`);
    };
  });
  if (!hasFound) markFailed(EXIT_NO_MATCH);
}

export function addGrep(program: Command): void {
  addCommand(program, 'grep <id> [file...]', 'print each line that holds an ID, in any spelling', [
    new Option('-n, --line-number', 'put its number before each line'),
    new Option('-c, --count', 'print only how many lines match'),
    fromOption(),
  ]).action(grep);
}
