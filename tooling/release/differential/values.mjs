// The seeded arguments of the differential. Each is source text, so that a report can show it.

/** Marsaglia's xorshift. Returns a function that returns a random integer below its argument. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

export const NOW = Date.UTC(2026, 5, 1);
export const SECRET = 'correct horse battery staple 0123456789';
export const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';

export const IDS = [
  UUID,
  'c232ab00-9414-11ec-b3c8-9f6bdeced846',
  '1ec9414c-232a-6b00-b3c8-9f6bdeced846',
  '919108f7-52d1-4320-9bac-f847db4148a8',
  '00000000-0000-0000-0000-000000000000',
  '01FWHE4YDGFK1SHH6W1G60EECF',
  'user_01fwhe4ydgfk1shh6w1g60eecf',
  'user_7gqth3p19br27058t9ezame69k',
  '507f1f77bcf86cd799439011',
  '0ujtsYcgvSTl8PAuAdqWYSMnLOv',
  '9m4e2mr0ui3e8a215n4g',
  'V1StGXR8_Z5jdHi6B-myT',
  'tz4a98xxat96iws9zmbrgj3a',
  '175928847299117063',
  '0AWE5HZP3SKTK',
  '86Rf07',
  '1234-5671',
  '42',
];

/** The ways in which IDs appear in exports, links and logs. */
export const WRAPPINGS = [
  (id) => id.toUpperCase(),
  (id) => id.replaceAll('-', ''),
  (id) => ` ${id} `,
  (id) => `{${id}}`,
  (id) => `urn:uuid:${id}`,
  (id) => `0x${id.replaceAll('-', '')}`,
  (id) => `evt_${id}`,
  (id) => id.padStart(26, '0'),
  (id) => `https://shop.example/items/${id}`,
  (id) => `https://discord.com/channels/1/${id}`,
  (id) => `GET /a?id=${id}&b=1 200`,
  (id) => id.slice(1),
];

const WORDS = [
  '',
  'user',
  'user_admin',
  'sk_live',
  'abcdef',
  'twitter',
  'uuid',
  'ulid',
  'base58',
  'é😀',
  '21',
];
const NUMBERS = [
  0,
  1,
  2,
  8,
  12,
  21,
  32,
  62,
  128,
  1023,
  1024,
  -1,
  2.5,
  0.001,
  1_645_557_742_000,
  2 ** 48,
  2 ** 53,
];
const OTHERS = [
  'undefined',
  'null',
  'true',
  'NaN',
  '[]',
  '[1, 2, 3]',
  '42n',
  '175928847299117063n',
  'new Date(1645557742000)',
  'new Date(NaN)',
  ...[0, 8, 12, 16, 20].map((length) => `bytes(${length})`),
  'source()',
  '() => 0.25',
];
const OPTIONS = [
  '',
  'now: () => 1645557742000, random: source()',
  'random: source()',
  'random: bytes(16), msecs: 1645557742000',
  'now: 1645557742000',
  'size: 10',
  'length: 10',
  'size: 8, digits: true',
  'bits: 80',
  'total: 1e6, risk: 1e-9',
  "alphabet: 'abcdefgh'",
  'minLength: 10',
  "prefix: 'user'",
  "salt: 'pepper'",
  'sequential: true',
  'monotonic: true',
  "schema: 'app'",
  "to: 'ulid'",
  "to: 'uuid', from: 'hex'",
  `secret: '${SECRET}'`,
  `secret: '${SECRET}', type: 'bigint'`,
  `secret: '${SECRET}', type: 'uuid'`,
  'machineId: 1',
  'machineId: 1, now: () => 1745557742000',
  'machineId: 1, timestampMs: 1745557742000, sequence: 2',
  'machineId: 1, epoch: 1288834974657',
  "machineId: 1, epoch: 1288834974657, layout: 'twitter'",
  "machineId: 1, epoch: 5, layout: 'twitter'",
  "layout: 'discord'",
];

export function generateValues(seed) {
  const draw = seeded(seed);
  const pick = (list) => list[draw(list.length)];
  const hosts = Array.from({ length: 24 }, () => {
    const start = pick(['10-0', '172-16', '172-32', '192-168', '100-64', '3-6']);
    return `${pick(['node-', 'ip-', 'kafka-'])}${start}-${draw(4)}-${draw(99)}`;
  });
  const misspelt = IDS.map((id) => {
    const at = draw(id.length);
    return id.slice(0, at) + pick([...'0Il_z-']) + id.slice(at + 1);
  });
  const wrapped = WRAPPINGS.flatMap((wrap) =>
    [UUID, '175928847299117063', '42', pick(IDS), pick(IDS)].map(wrap),
  );
  const quote = (texts) => [...new Set(texts)].map((text) => JSON.stringify(text));
  const later = [
    ...OPTIONS.map((fields) => `({ ${fields} })`),
    ...NUMBERS.map(String),
    ...OTHERS,
    ...quote([...WORDS, UUID]),
  ];
  return {
    later,
    first: [...new Set([...later, ...quote([...IDS, ...misspelt, ...wrapped, 'web-3', ...hosts])])],
  };
}
