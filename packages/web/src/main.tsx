import { render, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { GeneratePanel } from './generate/panel.js';
import { InspectPanel } from './inspect/panel.js';
import { SizePanel } from './size/panel.js';
import './styles/base.css';
import './styles/readings.css';
import './styles/charts.css';

const PANELS = [
  { name: 'Inspect', Panel: InspectPanel },
  { name: 'Generate', Panel: GeneratePanel },
  { name: 'Size', Panel: SizePanel },
];

function App(): VNode {
  const [chosen, choose] = useState(0);

  function onKeyDown({ key }: KeyboardEvent): void {
    const target = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[key];
    if (target === undefined) return;
    const index = (target + PANELS.length) % PANELS.length;
    choose(index);
    document.getElementById(`tab-${index}`)?.focus();
  }

  return (
    <>
      <header>
        <h1>@ids</h1>
        <div role="tablist" aria-label="Tools" onKeyDown={onKeyDown}>
          {PANELS.map(({ name }, i) => (
            <button
              key={name}
              type="button"
              role="tab"
              id={`tab-${i}`}
              aria-controls={`panel-${i}`}
              aria-selected={i === chosen}
              tabIndex={i === chosen ? 0 : -1}
              onClick={() => choose(i)}
            >
              {name}
            </button>
          ))}
        </div>
      </header>
      <main>
        {PANELS.map(({ name, Panel }, i) => (
          <div
            key={name}
            role="tabpanel"
            id={`panel-${i}`}
            aria-labelledby={`tab-${i}`}
            hidden={i !== chosen}
          >
            <Panel />
          </div>
        ))}
      </main>
      <footer>
        This page works offline and can make no request. Nothing that you paste is stored or sent.
      </footer>
    </>
  );
}

render(<App />, document.getElementById('app') as HTMLElement);
