import { expect, it } from 'vitest';
import { inspect } from '../src/index.js';

const now = Date.UTC(2026, 11, 1);
const UUID = '919108f7-52d1-4320-9bac-f847db4148a8';
const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
const NANO_ID = 'V1StGXR8_Z5jdHi6B-myT';
const SITE = 'https://app.example.com';

const piecesOf = (url) => [...new Set(inspect(url, { now }).map(({ piece }) => piece))];
/** Checks that the URL's first readings are those of the ID alone. */
function expectFirst(url, id) {
  const alone = inspect(id, { now }).map((reading) => ({ ...reading, piece: id }));
  expect([alone.length > 0, inspect(url, { now }).slice(0, alone.length)]).toEqual([true, alone]);
}

it.each([
  `${SITE}/dashboards?id=${UUID}`,
  `${SITE}/users/${UUID}/comments/2`,
  `${SITE}?id=${UUID}`,
  `app.example.com/#/users/${UUID}/edit`,
  `/users/${UUID}/comments/2`,
  `${SITE}/files/${UUID}.json`,
  `${SITE}/login?next=%2Fusers%2F${UUID}%2Fedit`,
  `localhost:3000/users/${UUID}`,
  `app.example.com:8443/users/${UUID}`,
  `192.0.2.1/users/${UUID}`,
  `<${SITE}/users/${UUID}>`,
  `<${SITE}/users/${UUID}|this user>`,
  `(${SITE}/users/${UUID})`,
  `[this user](${SITE}/users/${UUID})`,
  // Alone, each of these words and tokens has a plausible time or version bits in some format.
  `${SITE}/users/${UUID}/Recently-Visited`,
  `${SITE}/view?s=J6wUSvnsQCTOFt-G&id=${UUID}`,
  `${SITE}/orders/${ULID}/users/${UUID}?from=${ULID}`,
  `${SITE}/orders/${ULID}/users/${UUID}/edit`,
  `${SITE}/users/${UUID}/files/INV-2024-0001234`,
  `${SITE}/thumbs/small_${UUID}_2x.png`,
  `https://${UUID}.preview.example.com/`,
  `C:\\Users\\${UUID}\\f.txt`,
  `/files/My Documents/${UUID}.pdf`,
  `id=${UUID}&x=1`,
  `${UUID}.pdf`,
])('reads the UUID in %s first', (url) => expectFirst(url, UUID));

it('offers every piece that may be an ID once, best evidence first, and no word or reference', () => {
  const path = `/42/${UUID}/dashboards/INV-2024-0001234/${NANO_ID}/dQw4w9WgXcQ?page=2&again=${UUID}`;
  expect(piecesOf(SITE + path)).toEqual([UUID, NANO_ID, 'dQw4w9WgXcQ', '42', '2']);
});

it('keeps the prefix of an ID in the query', () => {
  expect(inspect(`${SITE}/a?event=evt_${ULID}`, { now })[0].fields).toEqual({ prefix: 'evt' });
});

it('dates a Snowflake anywhere, and as a fact only under a known host', () => {
  const id = '175928847299117063';
  const [known] = inspect(`https://discord.com/channels/${id}/threads`, { now });
  expect([known.time, known.isGuess]).toEqual([1_462_015_105_796, undefined]);
  const last = inspect(`${SITE}/orders/${id}`, { now });
  expect(last.filter(({ isGuess }) => !isGuess)).toEqual([]);
  for (const path of [`/orders?id=${id}`, `/orders/${id}/items`, `/order-${id}`])
    expect(inspect(SITE + path, { now })).toEqual(last);
});

it.each([
  '/tmp/dashboards',
  `${SITE}/settings`,
  'and/or',
  '/search?userId=me&apiKey=none',
  'https://ada:V1StGXR8_Z5jdHi6B-myT@example.com/',
])('finds nothing in %s', (text) => expect(inspect(text)).toEqual([]));

it('does not read a line of a log as its first URL', () => {
  expect(piecesOf(`${SITE}/users/${UUID} 200 ${ULID}`)).toEqual([UUID, ULID]);
});

it.each([`${UUID}0`, `x${UUID}.pdf`, `${ULID}0.pdf`])('finds no intact ID in %s', (text) => {
  expect(inspect(text, { now }).filter(({ piece }) => piece)).toEqual([]);
});

it.each([
  ['https://discord.com/channels/ID', 'discord'],
  ['https://discord.com/channels/ID?name=a%20b', 'discord'],
  [`${SITE}/orders/ID`, undefined],
  ['/ada/status/ID', 'twitter'],
])('takes the layout for %s from the nearest host', (pattern, layout) => {
  const inner = pattern.replace('ID', '1234567890123456789');
  const escaped = encodeURIComponent(inner);
  for (const nested of [inner, escaped, encodeURIComponent(escaped)]) {
    const url = `https://x.com/i/redirect?url=${nested}&post=1496203729957949447`;
    const factsOf = (id, options) =>
      inspect(url, { now, ...options })
        .filter(({ piece, isGuess }) => piece === id && !isGuess)
        .map(({ fields }) => fields.layout);
    expect(factsOf('1234567890123456789')).toEqual(layout ? [layout] : []);
    expect(factsOf('1496203729957949447')).toEqual(['twitter']);
    expect(factsOf('1234567890123456789', { layout: 'instagram' })).toEqual(['instagram']);
  }
});

it.each(['d44801500289', 'bcfdf72121844643', 'nmahvoryxmsf', 'fEarWHh4Cr-BaoXio', 'x7Kp2Q'])(
  'offers the whole of %s first, as a guess',
  (id) => {
    for (const url of [`/orders/${id}?page=2`, `/o?id=${id}`])
      expect(inspect(url, { now })[0]).toMatchObject({ piece: id, isGuess: true });
  },
);

it('offers a slug after the ID in it, and an odd word after a number', () => {
  expect(piecesOf(`/postgresql/1234/my-post-${NANO_ID}`)).toEqual([
    NANO_ID,
    `my-post-${NANO_ID}`,
    '1234',
    'postgresql',
  ]);
});

it('does not take base 64 that starts with a slash for a path', () => {
  expect(inspect('/X8i4nmwTMOYxNwMDAc5jw==')[0].fields).toEqual({ version: 4 });
});

it('reads a version 4 UUID as a ULID only second', () => {
  expect(inspect('013ad6d6-2a23-4875-89c3-fe754a5925f3', { now })).toMatchObject([
    { format: 'uuid', fields: { version: 4 } },
    { format: 'ulid' },
  ]);
});

it.each([
  `${SITE}/docs/${NANO_ID}/versions/2`,
  `${SITE}/projects/42?doc=${NANO_ID}`,
  `${SITE}/view#${NANO_ID}`,
  `${SITE}?id=${NANO_ID}`,
  `${SITE}/docs/${NANO_ID}.json`,
  `${SITE}/login?next=%2Fdocs%2F${NANO_ID}`,
  `${SITE}/caf%C3%A9%20${NANO_ID}`,
  `${SITE}/my-first-post-${NANO_ID}`,
  `/docs/${NANO_ID}`,
  `docs/${NANO_ID}`,
  `?doc=${NANO_ID}`,
  `s3://bucket/${NANO_ID}`,
  `<git+ssh://example.com/${NANO_ID}>`,
  `file:///tmp/${NANO_ID}`,
  encodeURIComponent(`${SITE}/My Documents/${NANO_ID}`),
])('guesses at the Nano ID in %s first', (url) => expectFirst(url, NANO_ID));

it.each(['My-Page', 'My-Big-Doc'])('reads a UUID without hyphens after the title %s', (title) => {
  const hex = UUID.replaceAll('-', '');
  expectFirst(`${SITE}/${title}-${hex}?v=1`, hex);
});

it('does not take an IP address range for a URL', () => {
  expect(inspect('192.0.2.0/24')).toEqual([]);
});

it('states a KSUID beside words, and only guesses at one inside a longer token', () => {
  const ksuid = '1ExOo5hxQ44Y5Ku6EX3MFHaKPau';
  const factsOf = (text) =>
    inspect(text, { now }).flatMap(({ isGuess, piece }) => (isGuess ? [] : piece));
  const tokens = [`JQ0u7OFgg-03czK_${ksuid}`, `${ksuid}-`];
  expect(tokens.flatMap((token) => [token, `/o/${token}`]).flatMap(factsOf)).toEqual([]);
  expect(piecesOf(`/o/${tokens[0]}`)).toEqual([tokens[0], ksuid]);
  for (const text of [`/f/invoice_${ksuid}_v2.pdf`, `${ksuid}.pdf`])
    expect(factsOf(text)).toEqual([ksuid]);
});
