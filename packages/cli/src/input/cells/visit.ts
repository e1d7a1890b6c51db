// Decides what to do with each entry of one input: handle its ID, skip it, or report it.

import { existsSync, statSync } from 'node:fs';
import { findIds } from '@ids/inspect';
import { isRemark, LONE_HEADER, NULLS } from '@ids/inspect/tables';
import { EXIT_INVALID_ID, EXIT_WRONG_CALL, markFailed } from '../../failure.js';
import { hideDefiniteKeys } from '../../output/keys.js';
import type { Entry } from '../entry.js';
import type { InputFlags } from '../flags.js';
import { encodingHint } from '../text/decode.js';
import { Ambiguous, explain, HEADER_HINT, isAboutId, type Rejection } from './rejection.js';

export interface Visit {
  /** Where the entries come from. A line of a `list` may also be a header or a row count. */
  kind: 'arguments' | 'list' | 'cells';
  /** The file's name, if the command names more than one file. */
  file?: string;
  flags: InputFlags;
  acceptsAnyText?: boolean;
  clean(text: string): string;
  handle(id: string, entry: Entry): void;
  report(rejection: Rejection): void;
}

type Outcome = 'handled' | 'rejected' | 'skipped';

const FILE_NAME = /^[^:]+\.(?:txt|csv|tsv|jsonl?|ndjson|log|gz)$/i;

/** Whether an argument names a file, and is neither after `--` nor an ID of a distinctive shape. */
function mayMeanFile(text: string): boolean {
  if (process.argv.includes('--') || !existsSync(text) || !statSync(text).isFile()) return false;
  return !/^\d+$/.test(text) && findIds(text)[0]?.text !== text;
}

export function createVisitor(settings: Visit): (entry: Entry) => Outcome {
  const { kind, file, flags, acceptsAnyText, clean, handle, report } = settings;
  const { column: names = [], required } = flags;
  const isArgument = kind === 'arguments';
  let isFirst = true;
  let hasHeader = false;

  function reject({ line, text, column }: Entry, reason: string, code = EXIT_INVALID_ID): Outcome {
    markFailed(code);
    const name = names.length > 1 && column !== undefined ? names[column] : undefined;
    const unit = isArgument ? 'argument' : 'line';
    report({ unit, line, file, column: name, text: hideDefiniteKeys(text), reason });
    return 'rejected';
  }

  function visitEmpty(entry: Entry): Outcome {
    return required
      ? reject(entry, 'it is empty or null, and --required asks for an ID')
      : 'skipped';
  }

  function hintFor(id: string): string {
    if (isArgument) return FILE_NAME.test(id) ? ' (to read a file, name it with --file)' : '';
    const mayBeHeader = kind === 'list' && isFirst && /^\D+$/.test(id);
    return mayBeHeader ? HEADER_HINT : encodingHint(id);
  }

  /** Whether the entry is a list's header, a remark such as `(3 rows)`, or a null under a header. */
  function isListMarkup({ line, text }: Entry, id: string): boolean {
    if (kind !== 'list') return false;
    const isHeader = line === 1 && LONE_HEADER.test(id);
    hasHeader ||= isHeader;
    return isHeader || isRemark(text) || (hasHeader && NULLS.has(id));
  }

  return (entry) => {
    const id = clean(entry.text);
    if (entry.reason) return reject(entry, explain(entry.reason, id, ''));
    if (isArgument && mayMeanFile(entry.text))
      return reject(
        entry,
        'a file has this name: read it with --file, or put -- before an ID',
        EXIT_WRONG_CALL,
      );
    // Check for a null before the handler, because `NULL` is a valid ID in some formats.
    if (!isArgument && (id === '' || (required && kind === 'list' && NULLS.has(id))))
      return visitEmpty(entry);
    if (acceptsAnyText && isListMarkup(entry, id)) return 'skipped';
    let outcome: Outcome = 'handled';
    try {
      handle(id, entry);
    } catch (error) {
      if (!isAboutId(error)) throw error;
      // Look for a header only after parsing has failed, so that no valid ID is mistaken for one.
      if (isListMarkup(entry, id)) return 'skipped';
      const code = error instanceof Ambiguous ? EXIT_WRONG_CALL : EXIT_INVALID_ID;
      outcome = reject(entry, explain(error.message, id, hintFor(id)), code);
    }
    isFirst = false;
    return outcome;
  };
}
