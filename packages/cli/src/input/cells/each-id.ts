// Runs a command on each ID from its arguments, its files or standard input.
import type { FormName } from '@ids/inspect';
import { WrongCall } from '../../failure.js';
import { hyphenHint } from '../../hints.js';
import { registerNames } from '../../output/keys.js';
import { showProgress } from '../../output/progress.js';
import { stderr, stdout } from '../../output/writer.js';
import { openBytes } from '../bytes/open.js';
import { forEachFile } from '../each-file.js';
import { type Cell, type Entry, emptyAt } from '../entry.js';
import { checkFlags, type InputFlags } from '../flags.js';
import { openEntries } from '../open-entries.js';
import { decodeText } from '../text/decode.js';
import { cleanerFor, hasPunctuation } from './clean.js';
import { createFormulaWarning } from './formulas.js';
import { accepts, describeRejection, type Rejection } from './rejection.js';
import { Rewriter } from './rewrite.js';
import { createVisitor, type Kind } from './visit.js';
import { editFor } from './wrappers.js';

/**
 * Returns the line to print for an ID, if any. `fileIndex` is the index of the `--file` that it
 * came from.
 */
type Handler = (id: string, cell: Cell, fileIndex: number) => string | undefined;

interface Hooks {
  /**
   * Tests whether text is an ID. The default calls the handler, which must then have no side
   * effects.
   */
  isId?(id: string): boolean;
  report?(rejection: Rejection): void;
  /** Called for each cell that is skipped: an empty cell, a null, or a list's header. */
  onSkip?(): void;
  /** Set this if the handler never throws, so that a list's header is skipped before the handler sees it. */
  acceptsAnyText?: boolean;
  /** Whether the command accepts more than one `--column`. */
  takesColumns?: boolean;
  /**
   * Set this to print the whole input with each ID replaced by the handler's result, which has this
   * form.
   */
  rewriteTo?: FormName;
}

/**
 * Calls `handler` for each ID, and prints its result. If the handler rejects an ID, the ID is
 * reported, the exit code is set, and the run continues. Returns the number of IDs.
 */
export async function forEachId(
  given: string[],
  flags: InputFlags,
  handler: Handler,
  {
    isId = (id) => accepts(() => handler(id, emptyAt(0, 0, 0), 0)),
    report = (rejection) => stderr.line(`ids: ${describeRejection(rejection)}`),
    onSkip,
    acceptsAnyText = false,
    rewriteTo,
    takesColumns = rewriteTo !== undefined,
  }: Hooks = {},
): Promise<number> {
  checkFlags(flags, given.length > 0, takesColumns);
  const { file: files = ['-'], column: names, encoding, quotes } = flags;
  registerNames([...files, ...(names ?? [])]);
  const warnOfFormula = createFormulaWarning();
  const rewriter = rewriteTo && new Rewriter();
  let count = 0;
  let fileIndex = -1;

  function handle(id: string, entry: Cell): void {
    const line = handler(id, entry, Math.max(fileIndex, 0));
    if (line === undefined) return;
    if (rewriter) {
      const edit = editFor(entry.text, id, line, rewriteTo);
      rewriter.replace(entry, edit);
      warnOfFormula(entry, edit);
    } else stdout.line(line);
  }

  async function visitAll(
    batches: AsyncIterable<Entry[]> | Entry[][],
    kind: Kind,
    file?: string,
  ): Promise<void> {
    const visit = createVisitor({ kind, file, flags, acceptsAnyText, handle, report });
    /** Visits entries until an output buffer is full, and returns the index of the next entry. */
    function visitFrom(batch: Entry[], start: number): number {
      let at = start;
      do {
        const entry = batch[at++];
        if (visit(entry)) count++;
        else if (entry.kind === 'cell') onSkip?.();
      } while (at < batch.length && !stdout.isFull && !stderr.isFull);
      return at;
    }
    for await (const batch of batches) {
      for (let at = 0; at < batch.length; ) {
        at = visitFrom(batch, at);
        rewriter?.copyUpTo(batch[at - 1].start);
        await stdout.flush();
        await stderr.flush();
      }
      showProgress(count);
    }
  }

  async function readFile(file: string): Promise<void> {
    fileIndex++;
    const { bytes } = await openBytes(file);
    const text = rewriter ? rewriter.decode(bytes, encoding) : decodeText(bytes, encoding);
    const clean = cleanerFor(flags);
    const containsId = (cell: string): boolean => clean(cell) !== '' && isId(clean(cell));
    const wanted = names && { names, quotes, containsId };
    const { batches, isList } = await openEntries(text, wanted, hasPunctuation(flags));
    await visitAll(batches, isList ? 'list' : 'cells', files.length > 1 ? file : undefined);
    rewriter?.end();
  }

  if (given.length > 0)
    await visitAll(
      [given.map((text, i) => ({ kind: 'cell', line: i + 1, text, start: 0, end: 0 }))],
      'arguments',
    );
  else if (files.length === 1) await readFile(files[0]);
  else await forEachFile(files, readFile);

  // An ID such as `-aBc…` may have been parsed as the option `-a` with a value.
  if (count === 0 && hyphenHint()) throw new WrongCall('the input holds no IDs');
  if (count === 0) stderr.line('ids: the input holds no IDs');
  return count;
}
