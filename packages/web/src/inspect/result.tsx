import type { InspectOptions } from '@ids/inspect';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Field } from '../controls.js';
import { isLog, toLines } from './lines.js';
import { List } from './list.js';
import { Log } from './log.js';
import { Readings } from './readings.js';
import { readTable } from './table.js';

/** Numbers the names that are not unique, so that each can be chosen. */
function toChoices(names: string[]): string[] {
  return names.map((name, i) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (column ${i + 1})`,
  );
}

/** Shows the text as one ID, a column or a log. */
export function Result({ text, options }: { text: string; options: InspectOptions }): VNode {
  const lines = useMemo(() => toLines(text), [text]);
  const table = useMemo(() => readTable(lines), [lines]);
  const [chosenName, chooseName] = useState('');
  const names = toChoices(table.names);
  const column = names.includes(chosenName) ? names.indexOf(chosenName) : table.likeliest;
  const values = useMemo(() => table.valuesOf(column), [table, column]);
  const looksLikeLog = useMemo(() => names.length === 1 && isLog(values), [values]);
  const [wantsLog, setWantsLog] = useState<boolean>();
  const hasChoice = values.length > 1 || names[0] !== '';
  const hasLog = (hasChoice ? wantsLog : undefined) ?? looksLikeLog;
  return (
    <>
      {hasChoice && (
        <div class="under views">
          <div class="examples">
            <span>Read as</span>
            <button type="button" aria-pressed={!hasLog} onClick={() => setWantsLog(false)}>
              List
            </button>
            <button type="button" aria-pressed={hasLog} onClick={() => setWantsLog(true)}>
              Log
            </button>
          </div>
          {!hasLog && names.length > 1 && (
            <Field label="Column" value={names[column]} choices={names} onChange={chooseName} />
          )}
          {!hasLog && names.length === 1 && names[0] && (
            <span class="quiet">Header: {names[0]}</span>
          )}
        </div>
      )}
      <div aria-live="polite">
        {!hasLog && values.length === 1 && <Readings text={values[0].text} options={options} />}
        {!hasLog && hasChoice && values.length === 0 && (
          <p class="verdict">This column is empty.</p>
        )}
      </div>
      {hasLog && <Log lines={lines} options={options} />}
      {!hasLog && values.length > 1 && <List key={column} lines={values} options={options} />}
    </>
  );
}
