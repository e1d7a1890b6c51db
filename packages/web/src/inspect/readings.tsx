import { type InspectOptions, inspect, type Reading } from '@ids/inspect';
import type { VNode } from 'preact';
import { Copy, Problem } from '../controls.js';
import { age, local, utc } from '../words.js';
import { FieldMap } from './field-map.js';
import { PagedList } from './paged-list.js';

const PIECES_PER_PAGE = 10;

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

function verdictOf(readings: Reading[]): string {
  const { length } = readings;
  if (readings.every(({ isGuess }) => isGuess))
    return `The text does not show its format. ${length === 1 ? 'This is a guess.' : `These ${length} are guesses, likeliest first.`}`;
  return length === 1
    ? 'One known format fits.'
    : `${length} readings fit, and the ID does not say which is right. Likeliest first.`;
}

/** Shows the readings of one ID. They are collapsed, except for the first if `isOpen` is set. */
function Cards({ readings, isOpen }: { readings: Reading[]; isOpen: boolean }): VNode {
  const hasFact = readings.some(({ isGuess }) => !isGuess);
  const titleOf = ({ description, isGuess }: Reading): string =>
    hasFact && isGuess ? `${description} (a guess)` : description;
  return (
    <>
      <p class="verdict">{verdictOf(readings)}</p>
      {isOpen && (
        <article class="card">
          <div class="card-head">
            <h3>{titleOf(readings[0])}</h3>
          </div>
          <Details {...readings[0]} />
        </article>
      )}
      {readings.slice(Number(isOpen)).map((reading) => (
        <details key={reading.description + reading.fields?.prefix} class="card">
          <summary>
            <span>{titleOf(reading)}</span>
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

interface ReadingsProps {
  text: string;
  options: InspectOptions;
  /** Set this if the layout in `options` is itself a guess. */
  isGuess?: boolean;
}

/** Shows the readings of an ID, or those of each piece of a URL. */
export function Readings({ text, options, isGuess }: ReadingsProps): VNode {
  const readings = inspect(text, options).map((each) => (isGuess ? { ...each, isGuess } : each));
  if (readings.length === 0)
    return <Problem>This fits no known format at its default size and alphabet.</Problem>;
  if (readings[0].piece === undefined) return <Cards readings={readings} isOpen />;
  const pieces = [...new Set(readings.map(({ piece }) => piece))];
  return (
    <>
      {pieces.length > 1 && (
        <p class="verdict">{pieces.length} pieces may be IDs. Best evidence first.</p>
      )}
      <PagedList
        class="pieces"
        items={pieces}
        pageSize={PIECES_PER_PAGE}
        draw={(piece) => (
          <li key={piece}>
            <p class="piece">
              Read from <code>{piece}</code>
            </p>
            <Cards
              readings={readings.filter((each) => each.piece === piece)}
              isOpen={piece === pieces[0]}
            />
          </li>
        )}
      />
    </>
  );
}
