import { type AlphabetName, alphabets } from '@ids/core';
import { bitsForLength, collisionProbability, countForProbability } from '@ids/entropy';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Block, Field, Intro, Problem } from '../controls.js';
import { nanoidCode } from '../generate/recipes.js';
import { duration, figure, readAmount, YEAR_MS } from '../words.js';
import { Plot } from './plot.js';

const OWN = 'your own';
const MAX_LENGTH = 100;
const PERIODS: Record<string, number> = { second: 1000, hour: 3_600_000, day: 86_400_000 };

interface Choice {
  name: string;
  symbols: string;
  length: number;
  perMs: number;
}

function odds(risk: number): string {
  if (risk === 0) return 'None';
  if (risk > 0.999) return 'Near certain';
  return risk >= 0.01 ? `${(100 * risk).toFixed(1)}%` : `1 in ${figure(1 / risk)}`;
}

function Verdict({ name, symbols, length, perMs }: Choice): VNode {
  if (!Number.isInteger(length) || length < 1 || length > MAX_LENGTH)
    return <Problem>The length must be a whole number from 1 to {MAX_LENGTH}.</Problem>;
  if (!(perMs > 0 && perMs < 1e30))
    return <Problem>The rate must be a number above 0, and below 1e30.</Problem>;
  let bits: number;
  try {
    bits = bitsForLength(length, symbols);
  } catch (error) {
    return <Problem>The {(error as Error).message}.</Problem>;
  }
  const count = countForProbability(0.01, bits);
  const figures = [
    ['Entropy', `${bits.toFixed(1)} bits`],
    ['Risk in one year', odds(collisionProbability(perMs * YEAR_MS, bits))],
    ['IDs to a 1% risk', figure(count)],
    ['Time to a 1% risk', duration(count / perMs)],
  ];
  return (
    <>
      <dl class="figures" aria-live="polite">
        {figures.map(([label, value]) => (
          <div key={label} class="card">
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <Plot bits={bits} yearCount={perMs * YEAR_MS} />
      <Block title="Code" text={nanoidCode(name, length, symbols)} />
    </>
  );
}

export function SizePanel(): VNode {
  const [name, setName] = useState('url');
  const [own, setOwn] = useState('0123456789abcdef');
  const [length, setLength] = useState('12');
  const [rate, setRate] = useState('1000');
  const [period, setPeriod] = useState('hour');
  const symbols = name === OWN ? own : alphabets[name as AlphabetName];
  return (
    <>
      <Intro title="How long should an ID be?">
        See the risk that any two random IDs are the same.
      </Intro>
      <div class="fields">
        <Field
          label="Alphabet"
          value={name}
          choices={[...Object.keys(alphabets), OWN]}
          onChange={setName}
        />
        {name === OWN && <Field label="Symbols" value={own} onChange={setOwn} />}
        <Field label="Length" value={length} isNumeric onChange={setLength} />
        <Field label="Rate" value={rate} isNumeric onChange={setRate} />
        <Field label="Per" value={period} choices={Object.keys(PERIODS)} onChange={setPeriod} />
      </div>
      <Verdict
        name={name}
        symbols={symbols}
        length={readAmount(length)}
        perMs={readAmount(rate) / PERIODS[period]}
      />
    </>
  );
}
