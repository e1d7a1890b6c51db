import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Block, Field, Intro, Problem } from '../controls.js';
import { explain, initialValues, type Plan, RECIPES } from './recipes.js';

const NAMES = Object.keys(RECIPES);
const COUNTS = ['1', '5', '20', '100', '1000'];

/** Returns the recipe's plan with its IDs, or the error for a bad option. */
function generate(
  name: string,
  values: string[],
  count: number,
): (Plan & { ids: string[] }) | Error {
  try {
    const plan = RECIPES[name].plan(...values);
    return { ...plan, ids: Array.from({ length: plan.isFixed ? 1 : count }, () => plan.next()) };
  } catch (error) {
    return error as Error;
  }
}

function Results({
  name,
  values,
  count,
}: {
  name: string;
  values: string[];
  count: number;
}): VNode {
  const [round, setRound] = useState(0);
  // Changing tabs renders every panel again, which must not replace the IDs.
  const result = useMemo(() => generate(name, values, count), [name, values, count, round]);
  if (result instanceof Error) return <Problem>{explain(RECIPES[name], result)}.</Problem>;
  const again = (
    <button type="button" class="primary" onClick={() => setRound(round + 1)}>
      Generate again
    </button>
  );
  return (
    <>
      <Block title="IDs" text={result.ids.join('\n')} action={result.isFixed ? undefined : again} />
      <Block title="Code" text={result.code} />
    </>
  );
}

export function GeneratePanel(): VNode {
  const [{ name, values }, choose] = useState({
    name: NAMES[0],
    values: initialValues(RECIPES[NAMES[0]]),
  });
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
          onChange={(next) => choose({ name: next, values: initialValues(RECIPES[next]) })}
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
