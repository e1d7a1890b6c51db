import { builtIn, from, type Row } from '../contender.js';

const SHA_1 =
  "const { _SHA1 } = await import('@noble/hashes/legacy.js'); const hash = createHasher(() => new _SHA1())";

/** The steps that every generator needs, timed separately. They are a lower bound on its time. */
export const floor: Row[] = [
  { name: '`Date.now()`', ours: builtIn('floor', 'Date.now() > 0'), peers: [] },
  {
    name: '16 pooled secure bytes',
    ours: from('@ids/core/format', 'pool, take', 'pool[take(16)]'),
    peers: [],
  },
  ...[26, 36, 43].map(
    (length): Row => ({
      name: `one new string of ${length} characters`,
      ours: from(
        '@ids/core/format',
        'fromCodes, toCodes',
        'fromCodes(codes)',
        `const codes = toCodes('0'.repeat(${length}))`,
      ),
      peers: [],
    }),
  ),
  {
    name: 'SHA-1 of one block, in a reused state',
    ours: from('@ids/core/format', 'createHasher', "hash('www.example.com', '')[0]", SHA_1),
    peers: [],
  },
  {
    name: 'the clock, bytes and 26 characters',
    ours: from(
      '@ids/core/format',
      'fromCodes, toCodes, pool, take',
      '((codes[0] = pool[take(16)] & 63), Date.now() && fromCodes(codes))',
      "const codes = toCodes('0'.repeat(26))",
    ),
    peers: [],
  },
];
