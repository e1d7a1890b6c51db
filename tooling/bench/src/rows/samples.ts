/**
 * The number of samples, a power of two. With only a thousand, the processor learns their branches,
 * and a regular expression seems six times as fast as it is on new IDs.
 */
export const SAMPLE_COUNT = 16_384;

/** Expressions for the index of the current sample. The second also advances to the next sample. */
export const CURRENT = `n & ${SAMPLE_COUNT - 1}`;
export const NEXT = `n++ & ${SAMPLE_COUNT - 1}`;

export const ID = `ids[${NEXT}]`;
export const BYTES = `bytes[${NEXT}]`;
export const TIME = `(1.75e12 + (${NEXT}) * 977)`;

/** Returns set-up code that makes the samples. They are flat strings, like text from a socket. */
export function samples(make: string, byteCount = 16): string {
  return `const draw = (symbols, count) => Array.from({ length: count }, () => symbols[Math.floor(Math.random() * symbols.length)]).join('');
    const hex = (count) => draw('0123456789abcdef', count);
    const uuid = (version) => [hex(8), hex(4), version + hex(3), '8' + hex(3), hex(12)].join('-');
    const ids = JSON.parse(JSON.stringify(Array.from({ length: ${SAMPLE_COUNT} }, (_, i) => ${make})));
    const bytes = ids.map(() => crypto.getRandomValues(new Uint8Array(${byteCount})));
    for (const each of bytes) { each[0] &= 1; each[6] = 0x70; each[8] = 0x80 }
    let n = 0`;
}

export const CROCKFORD = "'0123456789ABCDEFGHJKMNPQRSTVWXYZ'";
export const BASE62 = "'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'";

export const ULIDS = samples(`'01' + draw(${CROCKFORD}, 24)`);
export const UUIDS = samples('uuid(7)');
export const OBJECT_IDS = samples('hex(24)', 12);
export const SNOWFLAKES = samples("'1' + draw('0123456789', 17)", 8);
export const KSUIDS = samples(`'2' + draw(${BASE62}, 26)`, 20);
export const NO_SAMPLES = 'let n = 0';
