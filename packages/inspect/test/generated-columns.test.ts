// Each format's column, clean and with each kind of damage, sorted both ways and shuffled.
import { times } from '@ids/testing';
import { ulid } from '@ids/ulid';
import * as uuid from '@ids/uuid';
import { expect, it } from 'vitest';
import { convert, inspectColumn } from '../src/index.js';
import { below, expectShares, FORMATS, generateAt, NOW, pick, ROUNDS } from './generated.js';

const HOUR = 3_600_000;
const without = (id, at) => id.slice(0, at) + id.slice(at + 1);
const doubled = (id, at) => id.slice(0, at + 1) + id.slice(at);

/** Each returns the damaged ID, or a falsy value if the damage does not apply or can leave a valid ID. */
const DAMAGE = {
  none: () => undefined,
  'a lost character': (id, { format }) =>
    !['sqids', 'globalid'].includes(format) && without(id, below(id.length)),
  'an extra character': (id, { format }) =>
    !['sqids', 'globalid'].includes(format) && doubled(id, below(id.length)),
  'a cut': (id, { format }) =>
    !['sqids', 'globalid'].includes(format) && id.slice(0, id.length >> 1),
  'a stray symbol': (id) => `${id.slice(0, 2)}!${id.slice(3)}`,
  'an added prefix': (id) => `tmp_${id}`,
  'another prefix': (id, { prefix }) => prefix && `x${id.slice(1)}`,
  'no prefix': (id, { prefix }) => prefix && id.slice(prefix.length),
  'another version': (_, { name }) => /^UUID v\d$/.test(name) && uuid.v3('name', uuid.v3.DNS),
  'another encoding': (id, { name }) =>
    /^(?:UUID v\d|ULID)$/.test(name) && convert(id, { to: 'hex' }),
  'another format': (_, { format }) => (format === 'ulid' ? uuid.v4() : `order_${ulid()}`),
  'a word': () => pick(['#N/A', 'not found', '(deleted)']),
};

function judge(report, { name, format }, bad) {
  const found = report.outliers.map(({ index }) => index);
  const isExact = `${found}` === `${bad}`;
  // "No format fits" makes every line an outlier, and claims nothing else.
  if (!report.description) return 'unsure';
  if (!report.format && format)
    return found.every((index) => bad.includes(index)) ? 'unsure' : 'wrong';
  if (!isExact) return 'wrong';
  if (report.format !== format) return report.isGuess ? 'unsure' : 'wrong';
  if (format !== 'snowflake' || report.layout === name) return 'right';
  return report.otherLayouts?.includes(name) ? 'unsure' : 'wrong';
}

/** Inspects the column in three orders, which must agree. */
function outcomeOf(values, row, bad, label) {
  const sorted = values.toSorted();
  const shuffled = values
    .map((value) => [below(2 ** 32), value])
    .sort(([a], [b]) => a - b)
    .map(([, value]) => value);
  const [result, ...others] = [values, sorted, sorted.toReversed(), shuffled].map((order) => {
    const report = inspectColumn(order, { now: NOW });
    const named = report.outliers.map(({ index, reason }) => `${order[index]}: ${reason}`).sort();
    return { report, comparable: { ...report, outliers: named } };
  });
  for (const { comparable } of others) expect(comparable).toEqual(result.comparable);
  const { description, outliers } = result.comparable;
  const shown = `${row.name}, ${values.length} values, ${label}: ${description}: ${outliers.slice(0, 2)} (${bad.map((i) => values[i])})`;
  return [judge(result.report, row, bad), shown];
}

function columnsOf(rows, sizes) {
  return times(ROUNDS, () => rows)
    .flat()
    .flatMap((row) =>
      Object.entries(DAMAGE).flatMap(([label, damage]) => {
        // The IDs are from the last third of the format's age, so a lost digit moves one far from the rest.
        const age = (NOW - Math.max(row.from, Date.UTC(2015, 0))) / 6;
        const [end, span] = [NOW - below(age), pick([HOUR, 100 * HOUR, age])];
        const size = pick(sizes);
        const values = generateAt(
          times(size, () => end - below(span)),
          row.make,
        );
        const prefix =
          /prefix|TypeID|API|opaque|Stripe/.test(row.name) &&
          /^[a-z]+_(?:live_)?/.exec(values[0])[0];
        const places = [...new Set(times(Math.ceil(size / 50), () => below(size)))].sort(
          (a, b) => a - b,
        );
        const damaged = places.map((at) => damage(values[at], { ...row, prefix }));
        if (label !== 'none' && !damaged[0]) return [];
        const bad = damaged[0] ? places : [];
        for (const [i, at] of bad.entries()) values[at] = damaged[i];
        return [outcomeOf(values, row, bad, label)];
      }),
    );
}

it('finds the shape and the damage of each format', () => {
  const rows = FORMATS.filter(({ format }) => format !== 'snowflake');
  expectShares(columnsOf(rows, [10, 30, 150]), { right: 0.97, wrong: 0.005 });
});

it('finds the damage in each Snowflake layout, and never hides the true layout', () => {
  const rows = FORMATS.filter(({ format }) => format === 'snowflake');
  expectShares(columnsOf(rows, [10, 30, 150]), { right: 0.2, wrong: 0.02 });
});

it('finds no outlier in Snowflakes that grow by a digit or more', () => {
  const rows = FORMATS.filter(({ format }) => format === 'snowflake');
  const outcomes = times(5 * ROUNDS, () => rows)
    .flat()
    .map((row) => {
      const size = pick([10, 100, 1000]);
      // A higher power puts more of the IDs late, as in a service that grows.
      const power = pick([1, 2, 4]);
      const age = () => (NOW - row.from) * (below(2 ** 32) / 2 ** 32) ** (1 / power);
      const values = generateAt(
        times(size, () => row.from + Math.floor(age())),
        row.make,
      );
      return outcomeOf(values, row, [], `growing by a power of ${power}`);
    });
  expectShares(outcomes, { right: 0.4, wrong: 0.04 });
});
