import {
  alphabets,
  bitsForLength,
  bits as bitsForRisk,
  collisionProbability,
  countForProbability,
  createGenerator,
} from '@ids/entropy';
import type { Command } from 'commander';
import { WrongCall } from '../failure.js';
import {
  type AlphabetFlags,
  alphabetOf,
  alphabetOptions,
  jsonOption,
  riskOptions,
  sizeOption,
} from '../options.js';
import { DIM, PALETTE, paint } from '../output/colour.js';
import { toJson } from '../output/escape.js';
import { stdout } from '../output/writer.js';
import { addCommand } from '../program.js';

interface Flags extends AlphabetFlags {
  total?: number;
  risk?: number;
  size?: number;
  json?: boolean;
}

const CHART_ROWS = 11;
/**
 * A bar starts at a risk of 1 in 10^20, and grows by two characters each time the risk grows
 * tenfold.
 */
const BAR_WIDTH = 40;

function figure(value: number): string {
  if (!Number.isFinite(value)) return 'over 1e308';
  return value < 1e13
    ? Math.round(value).toLocaleString('en')
    : value.toExponential(1).replace('+', '');
}

function odds(probability: number): string {
  if (probability === 0) return 'none to speak of';
  if (probability > 0.9995) return 'near certain';
  return probability >= 0.01
    ? `${(100 * probability).toFixed(1)}%`
    : `1 in ${figure(1 / probability)}`;
}

/**
 * Draws the risk of a repeat for each power of ten of IDs, up to the count where a repeat is
 * likely.
 */
function chart(bits: number): string[] {
  const top = Math.min(Math.ceil(Math.log10(countForProbability(0.5, bits))), 308);
  const rows = Array.from(
    { length: Math.min(CHART_ROWS, top) },
    (_, i) => 10 ** (top - i),
  ).reverse();
  const width = Math.max(...rows.map((count) => figure(count).length), 3);
  const lines = rows.map((count) => {
    const probability = collisionProbability(count, bits);
    const length = Math.max(0, Math.round(BAR_WIDTH + 2 * Math.log10(probability)));
    return `${figure(count).padStart(width)}  ${paint(PALETTE[0], '#'.repeat(length).padEnd(BAR_WIDTH))}  ${odds(probability)}`;
  });
  return [paint(DIM, `${'IDs'.padStart(width)}  risk of any repeat, on a log scale`), ...lines];
}

function entropy(flags: Flags): void {
  const { total, risk, size } = flags;
  if (size === undefined ? total === undefined || risk === undefined : risk !== undefined) {
    throw new WrongCall(
      'give --total and --risk for the length needed, or --size (and --total) for the risk',
    );
  }
  const alphabet = alphabetOf(flags) ?? alphabets.url;
  const base = [...alphabet].length;
  const needed = size === undefined ? bitsForRisk(total as number, risk as number) : undefined;
  const length = size ?? createGenerator({ total, risk, alphabet }).info.length;
  const bits = bitsForLength(length, alphabet);
  const probability = total === undefined ? undefined : collisionProbability(total, bits);
  const onePercent = countForProbability(0.01, bits);
  if (flags.json) {
    stdout.line(
      toJson({
        length,
        base,
        bits,
        bitsNeeded: needed,
        total,
        probability,
        countForOnePercent: onePercent,
      }),
    );
    return;
  }
  const lines = [`${length} symbols from an alphabet of ${base} hold ${bits.toFixed(1)} bits.`];
  if (needed !== undefined)
    lines.push(`That is the least length for the ${needed.toFixed(2)} bits needed.`);
  if (probability !== undefined)
    lines.push(
      `The risk of a repeat among ${figure(total as number)} IDs is ${odds(probability)}.`,
    );
  lines.push(`The risk reaches 1% at ${figure(onePercent)} IDs.`, '', ...chart(bits));
  stdout.line(lines.join('\n'));
}

export function addEntropy(program: Command): void {
  addCommand(
    program,
    'entropy',
    'calculate the length needed for a collision risk, or the risk of a length',
    [
      ...riskOptions(),
      sizeOption('the number of characters in an ID'),
      ...alphabetOptions(),
      jsonOption(),
    ],
  ).action(entropy);
}
