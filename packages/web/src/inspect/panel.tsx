import { type InspectOptions, READABLE_LAYOUT_NAMES, type ReadableLayoutName } from '@ids/inspect';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Field, Intro, Problem } from '../controls.js';
import { isTooMany, MAX_LINES } from './lines.js';
import { Result } from './result.js';

const ANY_LAYOUT = 'any';
const EXAMPLES: [string, string][] = [
  ['UUID', '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'],
  ['Snowflake', '175928847299117063'],
  ['Prefixed ULID', 'evt_01ARZ3NDEKTSV4RRFFQ69G5FAV'],
  [
    'A list',
    '01HWRQ6W00C3T8N5XK2M7VQ9RD\n01HWRQ9A4H6F1ZB8WP3YJ5G0SE\n01HWRQDK7Q2XH9M4CV6T1NB8KA\n01HWRQEZ2B7R5D0GQ8\n01HWRQM31V9K4W7EJ0S2PF6HYC\n01HWRR0G8N1A6Q3ZT5D9XM4B7W',
  ],
  [
    'A log',
    "10:00:01 GET /users/user_01fwhe4ydgfk1shh6w1g60eecf?next=%2Forders%2F01ARZ3NDEKTSV4RRFFQ69G5FAV\n10:00:01 SELECT * FROM users WHERE id = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f'\n10:00:02 done",
  ],
];

export function InspectPanel(): VNode {
  const [text, setText] = useState('');
  const [isTooLong, setTooLong] = useState(false);
  const [layout, setLayout] = useState(ANY_LAYOUT);
  /** Counts the pastes. Each one gets a new result, so no choice for the last text carries over. */
  const [pasteCount, setPasteCount] = useState(0);
  const options = useMemo(
    (): InspectOptions => (layout === ANY_LAYOUT ? {} : { layout: layout as ReadableLayoutName }),
    [layout],
  );

  /**
   * Accepts the text unless it has too many lines. Just laying them out in the text box would
   * freeze the page.
   */
  function accept(next: string): void {
    const isOver = isTooMany(next);
    setTooLong(isOver);
    setText(isOver ? '' : next);
  }

  function showExample(example: string): void {
    setPasteCount(pasteCount + 1);
    accept(example);
  }

  function onPaste(event: ClipboardEvent): void {
    setPasteCount(pasteCount + 1);
    if (!isTooMany(event.clipboardData?.getData('text') ?? '')) return;
    event.preventDefault();
    setTooLong(true);
    setText('');
  }

  return (
    <>
      <Intro title="What is this ID?">
        Paste one, a URL that contains one, a list or a table of them, or a log.
      </Intro>
      <textarea
        aria-label="IDs"
        rows={text.trim().includes('\n') ? 5 : 2}
        wrap="off"
        placeholder="01ARZ3NDEKTSV4RRFFQ69G5FAV"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={text}
        onPaste={onPaste}
        onInput={(event) => accept(event.currentTarget.value)}
      />
      <div class="under">
        <div class="examples">
          <span>Try</span>
          {EXAMPLES.map(([name, example]) => (
            <button key={name} type="button" onClick={() => showExample(example)}>
              {name}
            </button>
          ))}
        </div>
        <Field
          label="Snowflake layout"
          value={layout}
          choices={[ANY_LAYOUT, ...READABLE_LAYOUT_NAMES]}
          onChange={setLayout}
        />
      </div>
      {isTooLong && (
        <Problem>
          That is over {MAX_LINES.toLocaleString('en')} IDs. The command line streams any number:{' '}
          <code>ids inspect --summary --file ids.txt</code>
        </Problem>
      )}
      <Result key={pasteCount} text={text} options={options} />
    </>
  );
}
