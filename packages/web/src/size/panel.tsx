import { type AlphabetName, alphabets } from '@ids/core';
import {
  bitsForLength,
  bits as bitsForRisk,
  collisionProbability,
  countForProbability,
  lengthForBits,
} from '@ids/entropy';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Block, Field, Intro, Problem } from '../controls.js';
import { nanoidCode } from '../generate/recipes.js';
import { counted, duration, figure, readAmount, YEAR_MS } from '../words.js';
import { Plot } from './plot.js';

const OWN = 'your own';
const MAX_LENGTH = 100;
const PERIODS: Record<string, number> = { second: 1000, hour: 3_600_000, day: 86_400_000 };

interface Choice {
  name: string;
  symbols: string;
  /** The length to assess, or `undefined` for the length that the risk needs. */
  length: number | undefined;
  perMs: number;
  years: number;
  /** The accepted risk of a repeat, as the n of "1 in n". */
  risk: number;
}

function odds(risk: number): string {
  if (risk === 0) return 'None';
  if (risk > 0.999) return 'Near certain';
  return risk >= 0.01 ? `${(100 * risk).toFixed(1)}%` : `1 in ${figure(1 / risk)}`;
}

function findProblem({ symbols, length = 1, perMs, years, risk }: Choice): string | undefined {
  const hint = 'Write decimals with a point, as in 0.001.';
  if (!Number.isInteger(length) || length < 1 || length > MAX_LENGTH)
    return `The length must be a whole number from 1 to ${MAX_LENGTH}, or empty.`;
  if (!(perMs > 0 && perMs < 1e30))
    return `The rate must be a number above 0, and below 1e30. ${hint}`;
  if (!(years > 0 && years < 1e30))
    return `The years must be a number above 0, and below 1e30. ${hint}`;
  if (!(risk >= 1 && risk < 1e30))
    return 'The risk must be a number from 1 to below 1e30, such as 1,000,000 for one in a million.';
  try {
    bitsForLength(length, symbols);
    return undefined;
  } catch (error) {
    return `The ${(error as Error).message}.`;
  }
}

function Verdict(choice: Choice): VNode {
  const problem = findProblem(choice);
  if (problem) return <Problem>{problem}</Problem>;
  const { name, symbols, perMs, years, risk } = choice;
  const total = perMs * YEAR_MS * years;
  const neededBits = bitsForRisk(total, risk);
  const needed = Math.max(1, lengthForBits(neededBits, symbols));
  const length = choice.length ?? needed;
  const bits = bitsForLength(length, symbols);
  const count = countForProbability(0.01, bits);
  const figures = [
    ['Entropy', `${bits.toFixed(1)} bits`],
    ['Risk in one year', odds(collisionProbability(perMs * YEAR_MS, bits))],
    ['IDs to a 1% risk', figure(count)],
    ['Time to a 1% risk', duration(count / perMs)],
  ];
  return (
    <>
      <p class="card answer" aria-live="polite">
        <strong>{counted(length, 'character')}</strong> For {counted(total, 'ID')} and a risk of 1
        in {figure(risk)}, you need {neededBits.toFixed(1)} bits
        {length !== needed && `, or ${counted(needed, 'character')}`}. With{' '}
        {counted(length, 'character')}, the risk is{' '}
        {odds(collisionProbability(total, bits)).toLowerCase()}.
      </p>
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
  const [length, setLength] = useState('');
  const [years, setYears] = useState('10');
  const [risk, setRisk] = useState('1,000,000');
  const [rate, setRate] = useState('1000');
  const [period, setPeriod] = useState('hour');
  const symbols = name === OWN ? own : alphabets[name as AlphabetName];
  return (
    <>
      <Intro title="How long should an ID be?">
        Say how many random IDs you will make, and what risk of a repeat you accept.
      </Intro>
      <div class="fields">
        <Field
          label="Alphabet"
          value={name}
          choices={[...Object.keys(alphabets), OWN]}
          onChange={setName}
        />
        {name === OWN && <Field label="Symbols" value={own} onChange={setOwn} />}
        <Field label="Rate" value={rate} isNumeric onChange={setRate} />
        <Field label="Per" value={period} choices={Object.keys(PERIODS)} onChange={setPeriod} />
        <Field label="Years" value={years} isNumeric onChange={setYears} />
        <Field label="Risk, 1 in" value={risk} isNumeric onChange={setRisk} />
        <Field
          label="Length"
          value={length}
          placeholder="as needed"
          isNumeric
          onChange={setLength}
        />
      </div>
      <Verdict
        name={name}
        symbols={symbols}
        length={length.trim() === '' ? undefined : readAmount(length)}
        years={readAmount(years)}
        risk={readAmount(risk)}
        perMs={readAmount(rate) / PERIODS[period]}
      />
    </>
  );
}
