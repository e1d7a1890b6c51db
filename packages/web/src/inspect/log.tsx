import { FOUND_FORMATS, type FoundId, findIds, type InspectOptions } from '@ids/inspect';
import type { ComponentChild, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted, figure } from '../words.js';
import type { Line } from './lines.js';
import { PagedList } from './paged-list.js';
import { Readings } from './readings.js';

const PAGE = 200;
/** Marking every ID of a long line at once would freeze the page, so they are marked in steps. */
const MARK_STEP = 500;

interface MarkedLine extends Line {
  ids: FoundId[];
}

/** Finds the IDs in each line, and counts the long numbers that may be Snowflakes. */
function markIds(
  lines: Line[],
  marksSnowflakes: boolean,
): { all: MarkedLine[]; numberCount: number } {
  let numberCount = 0;
  const all = lines.map((line) => {
    const found = findIds(line.text, { formats: FOUND_FORMATS });
    const others = found.filter(({ format }) => format !== 'snowflake');
    numberCount += found.length - others.length;
    return { ...line, ids: marksSnowflakes ? found : others };
  });
  return { all, numberCount };
}

/** Shows pasted text, with a button for each ID in it. */
export function Log({ lines, options }: { lines: Line[]; options: InspectOptions }): VNode {
  const [wantsSnowflakes, setWantsSnowflakes] = useState(false);
  const { all, numberCount } = useMemo(
    () => markIds(lines, wantsSnowflakes),
    [lines, wantsSnowflakes],
  );
  const withIds = useMemo(() => all.filter(({ ids }) => ids.length > 0), [all]);
  const count = useMemo(() => withIds.reduce((sum, { ids }) => sum + ids.length, 0), [withIds]);
  const [opened, open] = useState<string>();
  const [wantsOnlyIds, setWantsOnlyIds] = useState<boolean>();
  const [markCount, setMarkCount] = useState(MARK_STEP);
  const canFilter = withIds.length > 0 && withIds.length < all.length;
  // Until the user chooses, hide the lines without IDs only if the first page would otherwise show
  // no ID.
  const isFiltered = canFilter && (wantsOnlyIds ?? all.indexOf(withIds[0]) >= PAGE);
  const listed = isFiltered ? withIds : all;

  function draw({ number, text, ids }: MarkedLine): VNode {
    const parts: ComponentChild[] = [];
    let at = 0;
    let inspected: string | undefined;
    for (const id of ids.slice(0, markCount)) {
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
          {ids.length > markCount && (
            <button type="button" onClick={() => setMarkCount(markCount + MARK_STEP)}>
              Mark more of the other {figure(ids.length - markCount)}
            </button>
          )}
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
      {numberCount > 0 && (
        <p class="verdict">
          {counted(numberCount, 'number')} may be {numberCount === 1 ? 'a Snowflake' : 'Snowflakes'}
          . Any long number looks like one, so they are marked only if you ask.
          <button
            type="button"
            aria-pressed={wantsSnowflakes}
            onClick={() => setWantsSnowflakes(!wantsSnowflakes)}
          >
            Find Snowflakes
          </button>
        </p>
      )}
      {count + numberCount === 0 && (
        <p class="verdict">
          Only UUIDs, ULIDs, TypeIDs, ObjectIds, KSUIDs, API keys and Snowflakes can be found in
          text.
        </p>
      )}
      <PagedList class="card log" items={listed} pageSize={PAGE} draw={draw} />
    </>
  );
}
