import { type Result, ratioOf } from './compare.js';
import { formatRatio } from './tables.js';

const WIDTH = 820;
const ROW_HEIGHT = 20;
const TOP = 56;
/** The x position of a ratio of 1, and the pixels for each doubling of the ratio. */
const LEVEL_X = 400;
const DOUBLING = 44;

function xOf(ratio: number): number {
  return Math.round(LEVEL_X + DOUBLING * Math.log2(ratio));
}

function bar(result: Result, index: number): string {
  const ratio = ratioOf(result) as number;
  const y = TOP + index * ROW_HEIGHT;
  const [left, right] = [LEVEL_X, xOf(ratio)].sort((a, b) => a - b);
  const colour = ratio >= 1 ? '#2166ac' : '#b2182b';
  return `<text x="290" y="${y + 12}" text-anchor="end">${result.row.name.replaceAll('`', '')}</text>
<rect x="${left}" y="${y + 1}" width="${right - left}" height="14" fill="${colour}"/>
<text x="${right + 6}" y="${y + 12}">${formatRatio(ratio)}× <tspan fill="#666">${result.peer?.name}</tspan></text>`;
}

/** Returns an SVG chart with a bar for each row's ratio, on a logarithmic scale. */
export function chart(results: Result[], runtime: string): string {
  const raced = results.filter(({ peer }) => peer);
  const height = TOP + raced.length * ROW_HEIGHT + 12;
  const grid = [0.5, 1, 2, 4, 8, 16, 32, 64].map(
    (
      ratio,
    ) => `<path d="M${xOf(ratio)} ${TOP - 4}V${height - 8}" stroke="${ratio === 1 ? '#222' : '#e4e4e4'}"/>
<text x="${xOf(ratio)}" y="${TOP - 10}" text-anchor="middle" fill="#666">${ratio}×</text>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="22" font-size="14" font-weight="bold">The peer's time over ours, on ${runtime}: right of 1× is faster</text>
${[...grid, ...raced.map(bar)].join('\n')}
</svg>
`;
}
