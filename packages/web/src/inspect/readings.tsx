import { type InspectOptions, inspect, type Reading } from '@ids/inspect';
import type { VNode } from 'preact';
import { Copy, Problem } from '../controls.js';
import { age, local, utc } from '../words.js';
import { FieldMap } from './field-map.js';

function Fact({ name, value }: { name: string; value: string | number }): VNode {
  return (
    <div>
      <dt>{name.replace(/([a-z])([A-Z])/g, '$1 $2')}</dt>
      <dd>{value}</dd>
    </div>
  );
}

function Details({
  picture,
  time,
  isPlausible,
  fields = {},
  spellings = {},
  note,
}: Reading): VNode {
  const facts = Object.entries({
    ...(time !== undefined && { UTC: utc(time), local: local(time), age: age(time, Date.now()) }),
    ...fields,
  });
  return (
    <>
      {picture && <FieldMap {...picture} />}
      {facts.length > 0 && (
        <dl class="facts">
          {facts.map(([name, value]) => (
            <Fact key={name} name={name} value={value} />
          ))}
        </dl>
      )}
      {note && <p class={isPlausible === false ? 'note doubt' : 'note'}>{note}.</p>}
      {Object.keys(spellings).length > 0 && (
        <dl class="spellings">
          {Object.entries(spellings).map(([name, text]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                <code>{text}</code>
                <Copy text={text} what={name} />
              </dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}

/** Shows the likeliest reading in full, and the other readings collapsed. */
export function Readings({ text, options }: { text: string; options: InspectOptions }): VNode {
  const [first, ...others] = inspect(text, options);
  if (!first) return <Problem>This fits no known format at its default size and alphabet.</Problem>;
  return (
    <>
      <p class="verdict">
        {others.length === 0
          ? 'One known format fits.'
          : `${others.length + 1} readings fit, and the ID does not say which is right. Likeliest first.`}
      </p>
      <article class="card">
        <div class="card-head">
          <h3>{first.description}</h3>
        </div>
        <Details {...first} />
      </article>
      {others.map((reading) => (
        <details key={reading.description + reading.fields?.prefix} class="card">
          <summary>
            <span>{reading.description}</span>
            {reading.time !== undefined && (
              <span class={reading.isPlausible ? 'when' : 'when doubt'}>
                {reading.isPlausible ? utc(reading.time).slice(0, -4) : 'implausible time'}
              </span>
            )}
          </summary>
          <Details {...reading} />
        </details>
      ))}
    </>
  );
}
