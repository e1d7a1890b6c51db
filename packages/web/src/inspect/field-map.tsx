import type { Picture } from '@ids/inspect';
import type { VNode } from 'preact';

const TONES = 5;

/** Shows an ID with each field in a different colour, and a legend that names the fields. */
export function FieldMap({ text, parts }: Picture): VNode {
  const labels = [...new Set(parts.map(([label]) => label))];
  // The time has the same colour in every format.
  const others = labels.filter((label) => label !== 'time');
  const toneOf = (label: string): string =>
    `tone-${label === 'time' ? 0 : 1 + (others.indexOf(label) % (TONES - 1))}`;
  const isBinary = text.length > 40 && /^[01]+$/.test(text);
  const widthOf = (label: string): number =>
    parts.reduce((sum, [each, start, end]) => sum + (each === label ? end - start : 0), 0);
  return (
    <>
      <p class={text.length > 44 ? 'map long' : 'map'}>
        {parts.map(([label, start, end], i) => (
          <>
            {text.slice(parts[i - 1]?.[2] ?? 0, start)}
            <span key={start} class={toneOf(label)} title={label}>
              {text.slice(start, end)}
            </span>
          </>
        ))}
        {text.slice(parts.at(-1)?.[2] ?? 0)}
      </p>
      <ul class="legend">
        {labels.map((label) => (
          <li key={label} class={toneOf(label)}>
            {label}
            {isBinary && `, ${widthOf(label)} bits`}
          </li>
        ))}
      </ul>
    </>
  );
}
