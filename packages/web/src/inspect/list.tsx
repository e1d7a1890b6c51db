import type { ColumnSummary, InspectOptions, ReadableLayoutName } from '@ids/inspect';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, figure, utc } from '../words.js';
import type { Line } from './lines.js';
import { PagedList } from './paged-list.js';
import { Readings } from './readings.js';
import { type Row, useColumn } from './rows.js';
import { Timeline } from './timeline.js';

const PAGE = 50;
const SHOWN_LENGTH = 80;

function titleOf({ description, prefix, isGuess, layout }: ColumnSummary): string {
  if (!description) return 'No known format fits most of the lines';
  const doubt = layout
    ? 'a guess: most long numbers fit some layout'
    : 'a guess from the length and the symbols';
  return `${description}${prefix ? `, with the prefix ${prefix}` : ''}${isGuess ? ` (${doubt})` : ''}`;
}

export function List({ lines, options }: { lines: Line[]; options: InspectOptions }): VNode {
  const { rows, summary } = useColumn(lines, options) ?? {};
  const [wantsBad, setWantsBad] = useState(false);
  const [opened, open] = useState<number>();
  const bad = useMemo(() => rows?.filter(({ reason }) => reason) ?? [], [rows]);
  const times = useMemo(() => rows?.flatMap(({ time }) => time ?? []) ?? [], [rows]);

  function draw({ number, text, reason, time }: Row): VNode {
    // An opened row uses the column's layout, so that it shows the same time as the list.
    const layout = reason ? options.layout : (summary?.layout as ReadableLayoutName | undefined);
    const isGuess = !reason && layout !== undefined && summary?.isGuess;
    return (
      <li key={number} class={reason ? 'bad' : undefined}>
        <button
          type="button"
          aria-expanded={opened === number}
          onClick={() => open(opened === number ? undefined : number)}
        >
          <span class="number">{number}</span>
          <code>{text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text}</code>
          <span class="kind">{reason ? `✕ ${reason}` : summary?.description}</span>
          {time !== undefined && <span class="when">{utc(time).slice(0, -4)}</span>}
        </button>
        {opened === number && <Readings text={text} options={{ layout }} isGuess={isGuess} />}
      </li>
    );
  }

  return (
    <>
      <p class="verdict" role="status">
        {rows
          ? `${summary ? titleOf(summary) : ''}. ${counted(rows.length, 'line')}: ${figure(times.length)} with a time, ${figure(bad.length)} bad.`
          : `Reading ${counted(lines.length, 'line')}…`}
        {bad.length > 0 && (
          <button type="button" aria-pressed={wantsBad} onClick={() => setWantsBad(!wantsBad)}>
            Only bad lines
          </button>
        )}
      </p>
      {summary?.isRounded && (
        <p class="verdict" role="alert">
          ✕ A spreadsheet has rounded these IDs, or a JSON parser has, so they are not the real
          ones. Export the column as text.
        </p>
      )}
      {summary?.otherLayouts && (
        <p class="verdict">
          Other layouts fit too, with different times: {summary.otherLayouts.join(', ')}. Choose the
          Snowflake layout above.
        </p>
      )}
      {times.length > 0 && <Timeline times={times} />}
      {rows && (
        <PagedList
          class="card rows"
          items={wantsBad && bad.length > 0 ? bad : rows}
          pageSize={PAGE}
          draw={draw}
        />
      )}
    </>
  );
}
