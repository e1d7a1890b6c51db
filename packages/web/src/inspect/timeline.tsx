import type { VNode } from 'preact';
import { counted, duration, utc } from '../words.js';

const BINS = 64;
const HEIGHT = 80;

/** A histogram of the IDs' times. */
export function Timeline({ times }: { times: number[] }): VNode {
  const first = times.reduce((least, time) => Math.min(least, time));
  const last = times.reduce((most, time) => Math.max(most, time));
  const span = last - first || 1;
  const bins = Array.from({ length: BINS }, (_, at) => ({ at, count: 0 }));
  for (const time of times)
    bins[Math.min(BINS - 1, Math.floor(((time - first) / span) * BINS))].count++;
  const peak = Math.max(...bins.map(({ count }) => count));
  return (
    <figure class="card timeline">
      <figcaption class="card-head">
        <h3>Timeline</h3>
        <span class="quiet">
          {counted(times.length, 'ID')} spanning {duration(last - first)}, in UTC
        </span>
      </figcaption>
      <svg
        role="img"
        aria-label={`From ${utc(first)} to ${utc(last)} UTC`}
        viewBox={`0 0 ${10 * BINS} ${HEIGHT}`}
        preserveAspectRatio="none"
      >
        {bins
          .filter(({ count }) => count > 0)
          .map(({ at, count }) => {
            const height = Math.max(3, (HEIGHT * count) / peak);
            return (
              <rect key={at} x={10 * at + 1} y={HEIGHT - height} width="8" height={height}>
                <title>{`${counted(count, 'ID')} from ${utc(first + (at * span) / BINS)}`}</title>
              </rect>
            );
          })}
      </svg>
      <div class="ends">
        <span>{utc(first)}</span>
        <span>{utc(last)}</span>
      </div>
    </figure>
  );
}
