// The memory that IDs use, in the usual case and in the worst one.
import { builtIn, type Contender, from } from './contender.js';
import { keptBytes } from './runtimes.js';
import { bytes, table } from './tables.js';

const CONTENDERS: [label: string, contender: Contender][] = [
  ['`v4` of `@ids/uuid`', from('@ids/uuid', 'v4', 'v4()')],
  ['`crypto.randomUUID`', builtIn('crypto', 'crypto.randomUUID()')],
  ['`v7` of `@ids/uuid`', from('@ids/uuid', 'v7', 'v7()')],
  ['`nanoid` of `@ids/nanoid`', from('@ids/nanoid', 'nanoid', 'nanoid()')],
  ['`nanoid` of `nanoid`', from('nanoid', 'nanoid', 'nanoid()')],
  ['`ulid` of `@ids/ulid`', from('@ids/ulid', 'ulid', 'ulid()')],
  ['`ulid` of `ulid`', from('ulid', 'ulid', 'ulid()')],
];

export function memoryTable(): string {
  return table(
    ['Generator', 'A million IDs as the keys of a `Map`', 'Worst case: one ID kept in 4,000'],
    CONTENDERS.map(([label, contender]) => [
      label,
      `${Math.round(keptBytes(contender, 'mapMemory') / 1e6)} MB`,
      bytes(keptBytes(contender)),
    ]),
  );
}
