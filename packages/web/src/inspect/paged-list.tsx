import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { figure } from '../words.js';

interface Props<Item> {
  class: string;
  items: Item[];
  pageSize: number;
  /** Returns the `<li>` for an item. */
  draw(item: Item): VNode;
}

/** A list that shows its first page, and more on request. */
export function PagedList<Item>({ class: className, items, pageSize, draw }: Props<Item>): VNode {
  const list = useRef<HTMLOListElement>(null);
  const [shown, setShown] = useState(pageSize);
  const step = 4 * pageSize;

  // The button disappears after its last use, so the focus moves to the first new row.
  useLayoutEffect(() => {
    const row = list.current?.children[shown - step] as HTMLElement | undefined;
    if (!row || shown < items.length) return;
    row.tabIndex = -1;
    row.focus();
  }, [shown]);

  return (
    <>
      <ol ref={list} class={className}>
        {items.slice(0, shown).map(draw)}
      </ol>
      {items.length > shown && (
        <button type="button" onClick={() => setShown(shown + step)}>
          Show more of the other {figure(items.length - shown)}
        </button>
      )}
    </>
  );
}
