// Runs a command on each ID from its arguments, its files or standard input.
import { type FormName, trim, unwrap } from '@ids/inspect';
import { EXIT_INVALID_ID, markFailed, WrongCall } from '../../failure.js';
import { hyphenHint } from '../../hints.js';
import { alphabetOf } from '../../options.js';
import { escapeControls } from '../../output/escape.js';
import { hideKeys, registerNames } from '../../output/keys.js';
import { showProgress } from '../../output/progress.js';
import { stderr, stdout } from '../../output/writer.js';
import { openFile, unpack } from '../bytes/open.js';
import { type Entry, emptyAt } from '../entry.js';
import { checkFlags, type InputFlags } from '../flags.js';
import { type Input, openEntries } from '../records/open.js';
import { reportFile } from '../report-file.js';
import { decodeText, encodingOf } from '../text/decode.js';
import { accepts, describeRejection, type Rejection } from './rejection.js';
import { Rewriter } from './rewrite.js';
import { createRoundings } from './roundings.js';
import { createVisitor, type Visit } from './visit.js';
import { editFor } from './wrappers.js';

/** Returns the line to print for an ID, if any. `fileIndex` says which `--file` it came from. */
type Handler = (id: string, entry: Entry, fileIndex: number) => string | undefined;

interface Hooks {
  /** Tests whether text is an ID. The default calls the handler, which must have no side effects. */
  isId?(id: string): boolean;
  report?(rejection: Rejection): void;
  /** Called for each cell that is skipped: an empty cell, a null, or a list's header. */
  onSkip?(): void;
  /** Set this if the handler never throws, so that a list's header is skipped before the handler sees it. */
  acceptsAnyText?: boolean;
  /** Whether the command accepts more than one `--column`. */
  takesColumns?: boolean;
  /** Whether an ID may be a long number. A column of rounded ones is then reported. */
  readsNumbers?: boolean;
  /** Whether to print a blank line for each line of a list that has no result. */
  keepsLines?: boolean;
  /** Set this to print the whole input, with each ID replaced by the handler's result in this form. */
  rewriteTo?: FormName;
}

/** The forms that can start with `+` or `-`. */
const FORMULA_FORMS: FormName[] = ['base64', 'base64url', 'slim'];

/**
 * Calls `handler` for each ID, and prints its result. If the handler rejects an ID, the ID is
 * reported, the exit code is set, and the run continues. Returns the number of IDs.
 */
export async function forEachId(
  given: string[],
  flags: InputFlags,
  handler: Handler,
  hooks: Hooks = {},
): Promise<number> {
  const {
    isId = (id) => accepts(() => handler(id, emptyAt(0), 0)),
    report = (rejection) => stderr.line(`ids: ${describeRejection(rejection)}`),
    rewriteTo,
  } = hooks;
  checkFlags(flags, given.length > 0, hooks.takesColumns ?? rewriteTo !== undefined);
  const { file: files = ['-'], column: names, quotes } = flags;
  registerNames([...files, ...(names ?? [])]);
  const rewriter = rewriteTo && new Rewriter();
  // Quotes, brackets and separators are kept if they are symbols of the alphabet.
  const alphabet = alphabetOf(flags) ?? '';
  const hasPunctuation = /[^\w-]/.test(alphabet);
  const isInAlphabet = (text: string): boolean =>
    [...text].every((each) => alphabet.includes(each));
  const clean = hasPunctuation
    ? (text: string): string => [text, trim(text)].find(isInAlphabet) ?? unwrap(text)
    : unwrap;
  let count = 0;

  async function visitAll(
    batches: Input['batches'],
    kind: Visit['kind'],
    index = 0,
  ): Promise<void> {
    const file = files.length > 1 ? files[index] : undefined;
    const unit = kind === 'arguments' ? 'argument' : 'line';
    const roundings = hooks.readsNumbers ? createRoundings({ unit, file }, names ?? []) : undefined;
    function handle(id: string, entry: Entry): void {
      roundings?.add(id, entry);
      const line = handler(id, entry, index);
      if (line === undefined) return;
      if (rewriter) rewriter.replace(entry, editFor(entry.text, id, line, rewriteTo));
      else stdout.line(line);
    }
    const visit = createVisitor({ ...hooks, kind, file, flags, clean, handle, report });
    /** Visits entries until an output buffer is full, and returns the index of the next entry. */
    function visitFrom(entries: Entry[], start: number): number {
      let at = start;
      while (at < entries.length && !stdout.isFull && !stderr.isFull) {
        const outcome = visit(entries[at++]);
        if (outcome === 'skipped') hooks.onSkip?.();
        else count++;
        if (outcome !== 'handled' && kind === 'list' && hooks.keepsLines) stdout.line('');
      }
      return at;
    }
    for await (const { entries, settled } of batches) {
      let at = 0;
      do {
        at = visitFrom(entries, at);
        if (at === entries.length) rewriter?.copyUpTo(settled);
        await stdout.flush();
        await stderr.flush();
      } while (at < entries.length);
      showProgress(count);
    }
    for (const rejection of roundings?.found() ?? []) {
      markFailed(EXIT_INVALID_ID);
      report(rejection);
    }
  }

  async function readFile(file: string, index: number): Promise<void> {
    const { head, bytes } = await unpack(file, openFile(file));
    const encoding = encodingOf(head, flags.encoding);
    const text = rewriter ? rewriter.decode(bytes, encoding) : decodeText(bytes, encoding);
    const containsId = (cell: string): boolean => clean(cell) !== '' && isId(clean(cell));
    const warn = (message: string): void =>
      stderr.line(escapeControls(`ids: warning: ${files.length > 1 ? `${file}: ` : ''}${message}`));
    const input = await openEntries(
      text,
      names && { names, quotes, containsId },
      hasPunctuation,
      warn,
    );
    const isCsv = input.isCsv || (input.isList && /\.[ct]sv$/i.test(file));
    if (isCsv && rewriteTo && FORMULA_FORMS.includes(rewriteTo) && !flags.allowFormulas)
      throw new WrongCall(
        `${rewriteTo} can start with + or -, which a spreadsheet reads as a formula: choose another form, or pass --allow-formulas`,
      );
    const before = count;
    await visitAll(input.batches, input.isList ? 'list' : 'cells', index);
    rewriter?.end();
    if (count > before) return;
    // An ID such as `-aBc…` may have been parsed as the option `-a` with a value.
    if (hyphenHint()) throw new WrongCall('the input holds no IDs');
    if (flags.allowEmpty) return;
    markFailed(EXIT_INVALID_ID);
    const name = files.length > 1 ? escapeControls(hideKeys(file)) : 'the input';
    stderr.line(`ids: ${name} holds no IDs (if that is expected, pass --allow-empty)`);
  }

  const entries = given.map((text, i) => ({ ...emptyAt(i + 1), text }));
  if (given.length > 0) await visitAll([{ entries, settled: 0 }], 'arguments');
  else if (files.length === 1) await readFile(files[0], 0);
  else
    for (const [i, file] of files.entries())
      await readFile(file, i).catch((error) => reportFile(file, error));
  return count;
}
