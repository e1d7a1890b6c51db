import {
  type FoundId,
  findIds,
  type InspectOptions,
  inspect,
  type ReadableLayoutName,
} from '@ids/inspect';
import type { ComponentChild, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, figure } from '../words.js';
import { Readings } from './readings.js';
import type { Line } from './rows.js';

const PAGE = 200;
/** So many lines with an ID tell a log from a list. */
const SAMPLE = 200;
/** More marks than this in one line would stall the page. */
const MAX_MARKS = 500;

/** Whether some line holds an ID, and is not one. Lines with no ID say nothing, however many come first. */
export function isLog(lines: Line[]): boolean {
  let sampled = 0;
  for (const { text } of lines) {
    if (findIds(text).length === 0) continue;
    if (inspect(text).length === 0) return true;
    if (++sampled === SAMPLE) break;
  }
  return false;
}

/** Pasted text, with each ID in it as a button. */
export function Log({
  lines,
  options,
}: {
  lines: Line[];
  options: InspectOptions<ReadableLayoutName>;
}): VNode {
  const all = useMemo(() => lines.map((line) => ({ ...line, ids: findIds(line.text) })), [lines]);
  const withIds = useMemo(() => all.filter(({ ids }) => ids.length > 0), [all]);
  const count = useMemo(() => withIds.reduce((sum, { ids }) => sum + ids.length, 0), [withIds]);
  const [shown, setShown] = useState(PAGE);
  const [opened, open] = useState<string>();
  const [wantsOnlyIds, setWantsOnlyIds] = useState<boolean>();
  const canFilter = withIds.length > 0 && withIds.length < all.length;
  // Until the user chooses, the other lines are hidden only if the first page would show no ID.
  const isFiltered = canFilter && (wantsOnlyIds ?? all.indexOf(withIds[0]) >= PAGE);
  const listed = isFiltered ? withIds : all;

  function draw({ number, text, ids }: Line & { ids: FoundId[] }): VNode {
    const parts: ComponentChild[] = [];
    let at = 0;
    let inspected: string | undefined;
    for (const id of ids.slice(0, MAX_MARKS)) {
      const place = `${number}:${id.start}`;
      if (place === opened) inspected = id.text;
      parts.push(
        text.slice(at, id.start),
        <button
          type="button"
          class="mark"
          aria-expanded={place === opened}
          onClick={() => open(place === opened ? undefined : place)}
        >
          {id.text}
        </button>,
      );
      at = id.end;
    }
    return (
      <li key={number}>
        {isFiltered && <span class="number">{number}</span>}
        <code class="log-line">
          {parts}
          {text.slice(at)}
        </code>
        {inspected && <Readings text={inspected} options={options} />}
      </li>
    );
  }

  return (
    <>
      <p class="verdict" role="status">
        {counted(count, 'ID')} in {counted(lines.length, 'line')}.
        {count > 0 && ' Click one to inspect it.'}
        {canFilter && (
          <button
            type="button"
            aria-pressed={isFiltered}
            onClick={() => setWantsOnlyIds(!isFiltered)}
          >
            Only lines with IDs
          </button>
        )}
      </p>
      <ol class="card log">{listed.slice(0, shown).map(draw)}</ol>
      {listed.length > shown && (
        <button type="button" onClick={() => setShown(shown + 4 * PAGE)}>
          Show more of the other {figure(listed.length - shown)}
        </button>
      )}
    </>
  );
}
