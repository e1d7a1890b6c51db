import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Block, Field, Intro, Problem } from '../controls.js';
import { RECIPES } from './recipes.js';

const NAMES = Object.keys(RECIPES);
const COUNTS = ['1', '5', '20', '100', '1000'];

const initialValues = (name: string): string[] =>
  RECIPES[name].options.map(({ initial }) => initial);

function Results({
  name,
  values,
  count,
}: {
  name: string;
  values: string[];
  count: number;
}): VNode {
  // Each render makes new IDs.
  const [round, setRound] = useState(0);
  try {
    const { next, code, isFixed } = RECIPES[name].plan(...values);
    const made = Array.from({ length: isFixed ? 1 : count }, () => next());
    const again = (
      <button type="button" class="primary" onClick={() => setRound(round + 1)}>
        Generate again
      </button>
    );
    return (
      <>
        <Block title="IDs" text={made.join('\n')} action={isFixed ? undefined : again} />
        <Block title="Code" text={code} />
      </>
    );
  } catch (error) {
    return <Problem>{(error as Error).message.replace('got NaN', 'got no number')}.</Problem>;
  }
}

export function GeneratePanel(): VNode {
  const [{ name, values }, choose] = useState({ name: NAMES[0], values: initialValues(NAMES[0]) });
  const [count, setCount] = useState(COUNTS[1]);
  return (
    <>
      <Intro title="Make some IDs">
        They come from your browser’s secure source, by the code that is shown.
      </Intro>
      <div class="fields">
        <Field
          label="Format"
          value={name}
          choices={NAMES}
          onChange={(next) => choose({ name: next, values: initialValues(next) })}
        />
        {RECIPES[name].options.map((option, i) => (
          <Field
            key={name + option.label}
            {...option}
            value={values[i]}
            onChange={(next) =>
              choose({ name, values: values.map((each, at) => (at === i ? next : each)) })
            }
          />
        ))}
        <Field label="How many" value={count} choices={COUNTS} onChange={setCount} />
      </div>
      <Results name={name} values={values} count={Number(count)} />
    </>
  );
}
