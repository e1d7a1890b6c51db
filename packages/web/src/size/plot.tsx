import { collisionProbability } from '@ids/entropy';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

/** Well-known formats, with their number of random bits. */
const KNOWN: [string, number][] = [
  ['Compact', 59.5],
  ['ULID, in one ms', 80],
  ['UUID v4', 122],
  ['Nano ID', 126],
];

const HEIGHT = 300;
const MARGIN = { top: 12, right: 14, bottom: 28, left: 66 };
/** The risk axis runs from 10 to the power of this number, up to 1. */
const LEAST_POWER = -18;
const POINTS = 160;
const RISK_TICKS = [0, -3, -6, -9, -12, -15, -18];

const superscript = (power: number): string =>
  `${power}`.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

/** Plots the risk of a repeat against the number of IDs, both on logarithmic scales. */
export function Plot({ bits, yearCount }: { bits: number; yearCount: number }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(720);
  // Draw at the real width instead of scaling, so that the text keeps its size on a phone.
  useEffect(() => {
    const observer = new ResizeObserver(
      ([{ contentRect }]) => contentRect.width > 0 && setWidth(contentRect.width),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const lastPower = Math.ceil(Math.max(20, (bits * Math.log10(2)) / 2 + 1, Math.log10(yearCount)));
  const xOf = (power: number): number =>
    MARGIN.left + (power / lastPower) * (width - MARGIN.left - MARGIN.right);
  const yOf = (power: number): number =>
    MARGIN.top + (power / LEAST_POWER) * (HEIGHT - MARGIN.top - MARGIN.bottom);
  const riskPower = (power: number, size: number): number =>
    Math.log10(collisionProbability(10 ** power, size));
  const curve = (size: number): string =>
    Array.from(
      { length: POINTS + 1 },
      (_, i) => Math.log10(2) + (i / POINTS) * (lastPower - Math.log10(2)),
    )
      .filter((power) => riskPower(power, size) >= LEAST_POWER)
      .map((power) => `${xOf(power).toFixed(1)},${yOf(riskPower(power, size)).toFixed(1)}`)
      .join(' ');
  const step = Math.ceil(lastPower / (width < 480 ? 5 : 10));
  const countTicks = Array.from({ length: Math.floor(lastPower / step) + 1 }, (_, i) => i * step);
  const year = Math.max(0, Math.log10(yearCount));

  return (
    <figure class="card plot">
      <figcaption class="card-head">
        <h3>Risk of a repeat, by count of IDs</h3>
      </figcaption>
      <div ref={frame}>
        <svg
          role="img"
          aria-label={`The risk of a repeat for ${bits.toFixed(1)} bits, beside well-known formats`}
          viewBox={`0 0 ${width} ${HEIGHT}`}
        >
          {RISK_TICKS.map((power) => (
            <g key={power}>
              <line class="grid" x1={xOf(0)} x2={xOf(lastPower)} y1={yOf(power)} y2={yOf(power)} />
              <text x={MARGIN.left - 8} y={yOf(power) + 4} text-anchor="end">
                {power === 0 ? 'certain' : `1 in 10${superscript(-power)}`}
              </text>
            </g>
          ))}
          {countTicks.map((power) => (
            <text key={power} x={xOf(power)} y={HEIGHT - 6} text-anchor="middle">
              {power === 0 ? '1' : `10${superscript(power)}`}
            </text>
          ))}
          {KNOWN.map(([name, size], i) => (
            <polyline key={name} class={`known tone-${i + 1}`} points={curve(size)} />
          ))}
          <polyline class="chosen tone-0" points={curve(bits)} />
          <circle
            class="tone-0"
            cx={xOf(year)}
            cy={yOf(Math.max(LEAST_POWER, riskPower(year, bits)))}
            r="6"
          />
        </svg>
      </div>
      <ul class="legend">
        <li class="tone-0">Yours; the dot is one year</li>
        {KNOWN.map(([name, size], i) => (
          <li key={name} class={`tone-${i + 1}`}>
            {name}, {size} bits
          </li>
        ))}
      </ul>
    </figure>
  );
}
