// `ids inspect --summary`: reads the input as one column of IDs.
import { type ColumnSummary, createColumnInspector, type InspectOptions } from '@ids/inspect';
import { HEAD_LINES, mayBeDamagedId, mayBeName, NULLS } from '@ids/inspect/tables';
import { EXIT_INVALID_ID, markFailed } from '../failure.js';
import {
  describeRejection,
  describeSpreadsheetDamage,
  forEachId,
  HEADER_HINT,
  type InputFlags,
  type Rejection,
  ROUNDED,
} from '../input/index.js';
import { BOLD, DIM, paint } from '../output/colour.js';
import { shown, toJson } from '../output/escape.js';
import { hideDefiniteKeys } from '../output/keys.js';
import { stderr, stdout } from '../output/writer.js';
import { Spool } from './spool.js';

const LABEL_WIDTH = 10;
/** Several names with a separator between them, as in the first line of a CSV. */
const HEADER = /^"?[a-z_][\w ]*"?[,;\t|]/i;

/**
 * A value and its position. Nearly all have no details, and an array takes half as long to spool as
 * an object. A value that could not be read has no `id`.
 */
type Value = [id: string | null, index: number, line: number, details?: Details];

interface Details {
  /** The cell's text, if it is not the ID alone. */
  text?: string;
  file?: string;
  /** Why the value could not be read. */
  reason?: string;
  /** Set for a list's first line, if it may name the column. */
  mayBeHeader?: boolean;
}

interface Summary extends ColumnSummary {
  /** The first line, if it was taken for the column's name. */
  header?: string;
}

interface Printer {
  outlier(outlier: Rejection & { index: number }, isFirst: boolean): void;
  end(summary: Summary, outlierCount: number): void;
}

/** Writes one JSON object in pieces, so that the outliers need not be kept. */
const jsonPrinter: Printer = {
  outlier({ index, file, line, text, reason }, isFirst) {
    const record = toJson({ index, reason, file, line, input: text });
    stdout.write(`${isFirst ? '{"outliers":[' : ','}${record}`);
  },
  end(summary, outlierCount) {
    const fields = toJson({ ...summary, format: summary.format ?? null }).slice(1);
    stdout.line(`${outlierCount === 0 ? '{"outliers":[' : ''}],${fields}`);
  },
};

const textPrinter: Printer = {
  outlier: (outlier) => stdout.line(describeRejection(outlier)),
  end(summary, outlierCount) {
    const { format, description, layout, otherLayouts, isRounded, earliest, latest } = summary;
    const others = otherLayouts && ` (also fits ${otherLayouts.join(', ')}; choose with --layout)`;
    const doubt = layout
      ? 'most long numbers fit some layout'
      : 'only the length and the symbols suggest it';
    const rows = {
      header: summary.header && shown(summary.header),
      format: summary.isGuess ? `${format} (a guess: ${doubt})` : format,
      prefix: summary.prefix,
      layout: layout && layout + (others ?? ''),
      count: summary.count.toLocaleString('en'),
      earliest: earliest && new Date(earliest).toISOString(),
      latest: latest && new Date(latest).toISOString(),
      outliers: outlierCount.toLocaleString('en'),
      damage: isRounded && ROUNDED,
    };
    if (outlierCount > 0) stdout.line('');
    stdout.line(paint(BOLD, description ?? 'No known format fits most of the values.'));
    for (const [label, value] of Object.entries(rows))
      if (value) stdout.line(`   ${paint(DIM, label.padEnd(LABEL_WIDTH))}${value}`);
  },
};

/** Reads the whole input into the spool. */
async function collect(
  spool: Spool<Value>,
  ids: string[],
  flags: InputFlags,
  isId: (id: string) => boolean,
): Promise<void> {
  const { file: files = [] } = flags;
  const mayBeList = ids.length === 0 && !flags.column;
  let index = 0;
  let fileWithHeader = -1;
  await forEachId(
    ids,
    flags,
    (id, { line, text, isJson }, fileIndex) => {
      const mayBeHeader = line === 1 && mayBeList && !isJson && mayBeName(id);
      if (mayBeHeader) fileWithHeader = fileIndex;
      const file = files.length > 1 ? files[fileIndex] : undefined;
      const value: Value = [id, index++, line];
      if (text !== id || file || mayBeHeader) value.push({ text, file, mayBeHeader });
      if (fileIndex !== fileWithHeader || !NULLS.has(id)) spool.add(value, text.length + 16);
      return undefined;
    },
    {
      isId,
      acceptsAnyText: true,
      report: ({ line, text, file, reason }) =>
        spool.add([null, index++, line, { text, file, reason }], text.length + reason.length),
      onSkip: () => index++,
    },
  );
}

function* idsIn(spool: Spool<Value>): Generator<string | null> {
  for (const values of spool.read())
    for (const value of values) if (!value[3]?.mayBeHeader) yield value[0];
}

function firstIds(spool: Spool<Value>): string[] {
  const ids: string[] = [];
  for (const id of idsIn(spool)) if (id !== null && ids.push(id) === HEAD_LINES) break;
  return ids;
}

/**
 * Prints each outlier of the input, and then the summary. No value is judged until all have been
 * seen, because the first values of a sorted column are not typical of it.
 */
export async function summarize(
  ids: string[],
  flags: InputFlags & { json?: boolean },
  options: InspectOptions,
  isId: (id: string) => boolean,
): Promise<void> {
  const printer = flags.json ? jsonPrinter : textPrinter;
  const unit = ids.length > 0 ? 'argument' : 'line';
  const spool = new Spool<Value>();
  await collect(spool, ids, flags, isId);
  const inspector = createColumnInspector(idsIn(spool), options);
  const sample = firstIds(spool);
  let outlierCount = 0;
  let header: string | undefined;
  let startsWithNames = false;

  function report([id, index, line, details = {}]: Value, found: string): void {
    const { text = id as string, file, mayBeHeader } = details;
    if (mayBeHeader && !mayBeDamagedId(id as string, sample)) {
      header ??= text;
      return;
    }
    markFailed(EXIT_INVALID_ID);
    if (index === 0 && unit === 'line' && !flags.column) startsWithNames = HEADER.test(text);
    const hint = mayBeHeader ? HEADER_HINT : '';
    const reason = describeSpreadsheetDamage(id ?? '') ?? found + hint;
    printer.outlier(
      { index, unit, line, file, text: hideDefiniteKeys(text), reason },
      outlierCount++ === 0,
    );
  }

  for (const values of spool.read()) {
    for (const value of values) {
      const reason = value[3]?.reason ?? inspector.add(value[0]).reason;
      if (reason) report(value, reason);
    }
    await stdout.flush();
  }
  spool.close();
  const summary = { header, ...inspector.summary() };
  // A header alone is not a column of IDs.
  if (summary.isRounded || (header && summary.count === 0 && !flags.allowEmpty))
    markFailed(EXIT_INVALID_ID);
  printer.end(summary, outlierCount);
  // The hint comes last, because every row of a table is printed as an outlier.
  if (startsWithNames && outlierCount > 1) {
    await stdout.flush();
    stderr.line('ids: the first line looks like a header: name the column with --column');
  }
}
