// Decides what to do with each entry of one input: handle its ID, skip it, or report it.
import { EXIT_INVALID_ID, EXIT_WRONG_CALL, markFailed, WrongCall } from '../../failure.js';
import { escapeControls, shown } from '../../output/escape.js';
import { hideDefiniteKeys } from '../../output/keys.js';
import { stderr } from '../../output/writer.js';
import type { Cell, Entry, Line } from '../entry.js';
import type { InputFlags } from '../flags.js';
import { isRemark, NULLS } from '../tables/non-data.js';
import { cleanerFor } from './clean.js';
import {
  Ambiguous,
  explain,
  FILE_HINT,
  FILE_NAME,
  isAboutId,
  isFile,
  type Rejection,
  TABLE_HINT,
} from './rejection.js';

/** Where the entries come from. A line of a `list` may also be a header or a row count. */
export type Kind = 'arguments' | 'list' | 'cells';

interface Settings {
  kind: Kind;
  /** The file's name, if the command names more than one file. */
  file: string | undefined;
  flags: InputFlags;
  acceptsAnyText: boolean;
  handle(id: string, cell: Cell): void;
  report(rejection: Rejection): void;
}

/** The header that mysql prints above a single column when its output is piped. */
const LONE_HEADER = /^(?:[a-z_]*_)?(?:id|uuid|ulid|guid)$/i;

/**
 * Returns a function that processes one entry, and returns whether it counted as an ID, valid or
 * not.
 */
export function createVisitor(settings: Settings): (entry: Entry) => boolean {
  const { kind, file, flags, acceptsAnyText, handle, report } = settings;
  const { column: names = [], required } = flags;
  const clean = cleanerFor(flags);
  const isArgument = kind === 'arguments';
  let isFirst = true;
  let hasHeader = false;

  function reject({ line, text, column }: Line, reason: string, code = EXIT_INVALID_ID): void {
    markFailed(code);
    report({
      unit: isArgument ? 'argument' : 'line',
      line,
      file,
      column: names.length > 1 && column !== undefined ? names[column] : undefined,
      text: hideDefiniteKeys(text),
      reason,
    });
  }

  function visitEmpty(entry: Line): boolean {
    if (!required) return false;
    reject(entry, 'it is empty or null, and --required asks for an ID');
    return true;
  }

  function hintFor(entry: Line, id: string): string {
    if (kind === 'list' && isFirst && entry.kind === 'cell' && /^\D+$/.test(id)) return TABLE_HINT;
    return isArgument && (isFile(entry.text) || FILE_NAME.test(id)) ? FILE_HINT : '';
  }

  /** Whether the entry is a list's header, a remark such as `(3 rows)`, or a null under a header. */
  function isListMarkup({ line, text }: Line, id: string): boolean {
    if (kind !== 'list') return false;
    const isHeader = line === 1 && LONE_HEADER.test(id);
    hasHeader ||= isHeader;
    return isHeader || isRemark(text) || (hasHeader && NULLS.has(id));
  }

  function visitFailed(entry: Line, id: string, error: Error): boolean {
    // Look for a header only after parsing has failed, so that no valid ID is mistaken for one.
    if (isListMarkup(entry, id)) return NULLS.has(id) && visitEmpty(entry);
    const code = error instanceof Ambiguous ? EXIT_WRONG_CALL : EXIT_INVALID_ID;
    reject(entry, explain(error, id, hintFor(entry, id)), code);
    isFirst = false;
    return true;
  }

  function visitCell(entry: Cell): boolean {
    const id = clean(entry.text);
    if (!isArgument && id === '') return visitEmpty(entry);
    // Check this before the handler, because `NULL` is a valid ID in some formats, such as Nano IDs
    // of any size.
    if (required && kind === 'list' && NULLS.has(id)) return visitEmpty(entry);
    if (acceptsAnyText && isListMarkup(entry, id)) return false;
    try {
      handle(id, entry);
    } catch (error) {
      if (!isAboutId(error)) throw error;
      return visitFailed(entry, id, error);
    }
    if (isArgument && isFile(id))
      stderr.line(`ids: warning: ${shown(id)} is taken as an ID${FILE_HINT}`);
    isFirst = false;
    return true;
  }

  return (entry) => {
    switch (entry.kind) {
      case 'cell':
        return visitCell(entry);
      case 'unreadable':
        return visitFailed(entry, clean(entry.text), new Error(entry.reason));
      case 'warning':
        stderr.line(escapeControls(`ids: warning: ${file ? `${file}: ` : ''}${entry.message}`));
        return false;
      case 'stop':
        throw new WrongCall(entry.message);
      case 'checkpoint':
        return false;
    }
  };
}
