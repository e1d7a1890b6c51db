// `ids inspect --summary`: reads the input as one column of IDs.
import {
  type ColumnInspector,
  type ColumnSummary,
  createColumnInspector,
  type InspectOptions,
} from '@ids/inspect';
import { EXIT_INVALID_ID, markFailed } from '../failure.js';
import {
  describeRejection,
  describeSpreadsheetDamage,
  forEachId,
  type InputFlags,
  type Rejection,
  ROUNDED,
} from '../input/index.js';
import { BOLD, DIM, paint } from '../output/colour.js';
import { toJson } from '../output/escape.js';
import { hideDefiniteKeys } from '../output/keys.js';
import { stderr, stdout } from '../output/writer.js';

/** The format is chosen from this many values, or from fewer if they are so long that they would fill the heap. */
const SAMPLE_COUNT = 10_000;
const SAMPLE_CHARACTERS = 2 ** 22;
const LABEL_WIDTH = 10;
/** Several names with a separator between them, as in the first line of a CSV. */
const HEADER = /^"?[a-z_][\w ]*"?[,;\t|]/i;

/** A value and its position. It has an `id` to check, or else the `reason` why it could not be read. */
interface Value extends Omit<Rejection, 'reason'> {
  index: number;
  id?: string;
  reason?: string;
}

interface Printer {
  outlier(outlier: Rejection & { index: number }, isFirst: boolean): void;
  end(summary: ColumnSummary, outlierCount: number): void;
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
  end(
    { format, description, layout, otherLayouts, isRounded, count, earliest, latest },
    outlierCount,
  ) {
    const others = otherLayouts && ` (also fits ${otherLayouts.join(', ')}; choose with --layout)`;
    const rows = {
      format,
      layout: layout && layout + (others ?? ''),
      count: count.toLocaleString('en'),
      earliest: earliest && new Date(earliest).toISOString(),
      latest: latest && new Date(latest).toISOString(),
      outliers: outlierCount.toLocaleString('en'),
      damage: isRounded && ROUNDED,
    };
    if (outlierCount > 0) stdout.line('');
    stdout.line(paint(BOLD, description ?? 'No known format fits.'));
    for (const [label, value] of Object.entries(rows))
      if (value) stdout.line(`   ${paint(DIM, label.padEnd(LABEL_WIDTH))}${value}`);
  },
};

/** Prints each outlier of the input, and then the summary. */
export async function summarize(
  ids: string[],
  flags: InputFlags & { json?: boolean },
  options: InspectOptions,
  isId: (id: string) => boolean,
): Promise<void> {
  const printer = flags.json ? jsonPrinter : textPrinter;
  const { file: files = [] } = flags;
  const unit = ids.length > 0 ? 'argument' : 'line';
  const sample: Value[] = [];
  let sampleCharacters = 0;
  let inspector: ColumnInspector | undefined;
  let index = 0;
  let outlierCount = 0;
  let startsWithHeader = false;

  function check(value: Value, { add }: ColumnInspector): void {
    const found = value.reason ?? add(value.id).reason;
    if (!found) return;
    markFailed(EXIT_INVALID_ID);
    if (value.index === 0 && unit === 'line' && !flags.column)
      startsWithHeader = HEADER.test(value.text);
    const reason = describeSpreadsheetDamage(value.id ?? '') ?? found;
    printer.outlier({ ...value, text: hideDefiniteKeys(value.text), reason }, outlierCount++ === 0);
  }

  function chooseFormat(): ColumnInspector {
    const chosen = createColumnInspector(
      sample.map(({ id }) => id),
      options,
    );
    for (const value of sample.splice(0)) check(value, chosen);
    return chosen;
  }

  function take(value: Value): undefined {
    if (inspector) check(value, inspector);
    else {
      // Copy the strings, because a slice would keep its whole block of input in memory.
      sample.push(structuredClone(value));
      sampleCharacters += value.text.length;
      if (sample.length === SAMPLE_COUNT || sampleCharacters > SAMPLE_CHARACTERS)
        inspector = chooseFormat();
    }
  }

  try {
    await forEachId(
      ids,
      flags,
      (id, { line, text }, fileIndex) => {
        const file = files.length > 1 ? files[fileIndex] : undefined;
        return take({ index: index++, unit, line, file, text, id });
      },
      {
        isId,
        acceptsAnyText: true,
        report: (unreadable) => take({ ...unreadable, index: index++ }),
        onSkip: () => index++,
      },
    );
  } catch (error) {
    // A summary of part of the input would mislead, so only end the JSON that has been started.
    if (flags.json && outlierCount > 0) stdout.line(']}');
    throw error;
  }
  inspector ??= chooseFormat();
  const summary = inspector.summary();
  if (summary.isRounded) markFailed(EXIT_INVALID_ID);
  printer.end(summary, outlierCount);
  // The hint comes last, because every row of a table is printed as an outlier.
  if (startsWithHeader && outlierCount > 1) {
    await stdout.flush();
    stderr.line('ids: the first line looks like a header: name the column with --column');
  }
}
