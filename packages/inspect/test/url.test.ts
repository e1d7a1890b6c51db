import { expect, it } from 'vitest';
import { inspect } from '../src/index.js';

const now = Date.UTC(2026, 11, 1);
const UUID = '919108f7-52d1-4320-9bac-f847db4148a8';
const ULID = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
const NANO_ID = 'V1StGXR8_Z5jdHi6B-myT';
const SITE = 'https://app.example.com';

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
])('reads the UUID in %s, and nothing else', (url) => {
  expect(inspect(url, { now })).toEqual(inspect(UUID, { now }));
});

it('keeps a guess at the last segment, after the ID that it recognises', () => {
  const formatsOf = (path) => inspect(SITE + path, { now }).map(({ format }) => format);
  expect(formatsOf(`/users/${UUID}/posts/${NANO_ID}`)).toEqual(['uuid', 'nanoid']);
  expect(formatsOf(`/posts/${NANO_ID}?page=2`)).toEqual(['nanoid']);
  expect(formatsOf(`/users/${UUID}/posts/9m4e2mr0ui3e8a215n4g`)[0]).toBe('xid');
});

it('keeps the prefix of an ID in the query', () => {
  expect(inspect(`${SITE}/a?event=evt_${ULID}`, { now })[0].fields).toEqual({ prefix: 'evt' });
});

it('recognises a Snowflake anywhere, but only under a known host', () => {
  const path = '/channels/175928847299117063/threads';
  expect(inspect(`https://discord.com${path}`, { now })[0].time).toBe(1_462_015_105_796);
  expect(inspect(SITE + path, { now }).filter(({ time }) => time)).toEqual([]);
});

it('makes no guess about a path that has no host', () => {
  expect(inspect('/tmp/dashboards')).toEqual([]);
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

it.each([`/dashboards?id=${NANO_ID}`, `/view#${NANO_ID}`, `/p/${NANO_ID}/edit`, `?id=${NANO_ID}`])(
  'guesses at another piece of %s, whose last segment is no ID',
  (path) => expect(inspect(SITE + path, { now })).toEqual(inspect(NANO_ID, { now })),
);

it('does not prefer a guess in the query to a number in the last segment', () => {
  expect(inspect(`${SITE}/posts/42?s=${NANO_ID}`, { now })[0].format).toBe('number');
});

it('reads a UUID without hyphens after a title', () => {
  const hex = UUID.replaceAll('-', '');
  expect(inspect(`${SITE}/My-Page-${hex}?v=1`, { now })).toEqual(inspect(hex, { now }));
});

it('does not take an IP address range for a URL', () => {
  expect(inspect('192.0.2.0/24')).toEqual([]);
});
