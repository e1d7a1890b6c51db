// Each format, in each position of a URL, beside ordinary words, numbers and references.
import { times } from '@ids/testing';
import { expect, it } from 'vitest';
import { inspect } from '../src/index.js';
import { below, expectShares, FORMATS, generateAt, NOW, pick, ROUNDS } from './generated.js';

const WORDS =
  `users dashboards settings v2 Recently-Visited internationalization counterdemonstrating
  customer_ids_2024_all getUserById NotificationSettings en-GB index.html my-first-post-2024 edit
  Q3-Report-FINAL2 implementationdetails oauth2 HTML`.split(/\s+/);
const digits = (count) => times(count, () => below(10)).join('');
const NEIGHBOURS = [
  () => pick(WORDS),
  () => pick(WORDS),
  () => `${1 + below(10 ** (1 + below(7)))}`,
  () => `${pick(['INV', 'ORD', 'JOB', 'REF'])}-${2015 + below(12)}-${digits(7)}`,
  () => `${pick(['PO', 'KB', 'inv'])}${digits(6 + below(9))}`,
  () => `${2015 + below(12)}-0${1 + below(9)}-1${below(10)}`,
];

const SITE = 'https://app.example.com';
const escaped = encodeURIComponent;
const PLACES = [
  (id, a, b) => `${SITE}/${a}/${b}/${id}`,
  (id, a, b) => `${SITE}/${id}/${a}/${b}`,
  (id, a, b) => `${SITE}/${a}/${id}/${b}/`,
  (id, a, b) => `${SITE}/${a}?id=${id}&ref=${b}`,
  (id, a, b) => `${SITE}/${a}?ref=${b}&id=${id}`,
  (id, a, b) => `${SITE}/${a}/${b}#${id}`,
  (id, a, b) => `app.example.com/#/${a}/${id}/${b}`,
  (id, a, b) => `${SITE}/${a}/${id}.json?v=${b}`,
  (id, a, b) => `${SITE}/${a}?next=${escaped(`/${b}/${id}/edit`)}`,
  (id, a, b) => `${SITE}/login?next=${escaped(`${SITE}/${a}?id=${id}&ref=${b}`)}`,
  (id, a, b) => `/${a}/${id}/${b}`,
  (id, a, b) => `s3://bucket/${a}/${id}/${b}`,
  (id, a, b) => `https://x.com/${a}?url=${escaped(`${SITE}/${id}/${b}`)}`,
  (id, a, b) => `api/${a}/${id}?ref=${b}`,
];

function judge(readings, id, format, time) {
  const isTrue = (each) =>
    each.piece === id &&
    (each.format === format || (!format && each.time === undefined)) &&
    Math.abs((each.time ?? time) - time) < 1000;
  const facts = readings.filter(({ isGuess }) => !isGuess);
  if (facts.some(({ piece }) => piece !== id)) return 'wrong';
  // If the true reading is listed too, the inspector says that the ID does not tell which is right.
  if (facts.length > 0 && !readings.some(isTrue)) return 'wrong';
  return readings[0]?.piece === id && readings.some(isTrue) ? 'right' : 'unsure';
}

it('finds each format in each place, and reads it the same everywhere', () => {
  const outcomes = FORMATS.flatMap(({ name, format, make, from }) =>
    times(5 * ROUNDS, () => {
      const time = NOW - below(0.95 * (NOW - from));
      const [id] = generateAt([time], make);
      const ofId = (readings) => readings.filter(({ piece }) => piece === id);
      const alone = ofId(inspect(`${SITE}/${escaped(id)}`, { now: NOW }));
      return PLACES.map((place) => {
        const url = place(escaped(id), pick(NEIGHBOURS)(), pick(NEIGHBOURS)());
        const readings = inspect(url, { now: NOW });
        expect(ofId(readings), url).toEqual(alone);
        return [judge(readings, id, format, time), `${name}: ${url}: ${readings[0]?.description}`];
      });
    }).flat(),
  );
  // Random text passes a format's check now and then, and is then wrong in every place.
  expectShares(outcomes, { right: 0.97, wrong: 0.01 });
});

it('states nothing about a URL of words, numbers and references', () => {
  const urls = times(1000 * ROUNDS, () => pick(PLACES)(...times(3, () => pick(NEIGHBOURS)())));
  const claims = urls.filter((url) => {
    const readings = inspect(url, { now: NOW });
    return readings.some(({ isGuess }) => !isGuess) || readings[0]?.time !== undefined;
  });
  expect(claims).toEqual([]);
});
