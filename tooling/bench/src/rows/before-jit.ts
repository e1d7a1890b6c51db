import { type Contender, from, type Row } from '../contender.js';
import { generating } from './generating.js';

const POOLED = ['`nanoid()`', '`v4()`', '`v7()`', '`ulid()`', '`objectId()`'];

const addOn: Contender = from('@napi-rs/uuid', 'v4', 'v4()');

/**
 * The headline formats whose peers have a pool of random bytes. A native add-on has no JIT to wait
 * for, so it gets a row of its own, with no target.
 */
export const beforeJit: Row[] = [
  ...generating
    .filter(({ name }) => POOLED.includes(name))
    .map((row) => ({ ...row, peers: row.peers.filter(({ name }) => name !== addOn.name) })),
  { name: '`v4()`, against native code', ours: from('@ids/uuid', 'v4', 'v4()'), peers: [addOn] },
];
