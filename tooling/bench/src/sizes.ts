import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

export interface SizeBudget {
  name: string;
  module: string;
  /** In bytes, minified and gzipped, with the core. */
  budget: number;
  peer?: [name: string, module: string];
}

export const sizeBudgets: SizeBudget[] = [
  { name: 'nanoid', module: '@ids/nanoid', budget: 1600, peer: ['nanoid', 'nanoid'] },
  { name: 'nanoid', module: '@ids/nanoid/tiny', budget: 200, peer: ['nanoid', 'nanoid'] },
  { name: 'v4', module: '@ids/uuid/tiny', budget: 260, peer: ['v4', 'uuid'] },
  { name: 'v7', module: '@ids/uuid/tiny', budget: 380, peer: ['v7', 'uuid'] },
  { name: 'ulid', module: '@ids/ulid/tiny', budget: 260, peer: ['ulid', 'ulid'] },
  {
    name: 'objectId',
    module: '@ids/objectid/tiny',
    budget: 380,
    peer: ['objectid', 'uniku/objectid'],
  },
  { name: 'createId', module: '@ids/legid/tiny', budget: 600, peer: ['createId', 'legid'] },
  { name: 'typeid', module: '@ids/typed', budget: 2400, peer: ['typeid', 'typeid-js'] },
  { name: 'defineCode', module: '@ids/code', budget: 2700 },
  { name: 'v4', module: '@ids/uuid', budget: 2400, peer: ['v4', 'uuid'] },
  { name: 'objectId', module: '@ids/objectid', budget: 1900, peer: ['objectid', 'uniku/objectid'] },
  { name: 'ulid', module: '@ids/ulid', budget: 1900, peer: ['ulid', 'ulid'] },
  { name: 'v7', module: '@ids/uuid', budget: 2950, peer: ['v7', 'uuid'] },
  {
    name: 'SnowflakeGenerator',
    module: '@ids/snowflake',
    budget: 3100,
    peer: ['Snowflake', '@sapphire/snowflake'],
  },
  { name: 'createId', module: '@ids/legid', budget: 4700, peer: ['createId', 'legid'] },
  { name: 'ksuid', module: '@ids/ksuid', budget: 1800, peer: ['ksuid', 'uniku/ksuid'] },
  { name: 'createId', module: '@ids/cuid2', budget: 5000, peer: ['cuidv2', 'uniku/cuid/v2'] },
  { name: 'Sqids', module: '@ids/sqids', budget: 4600, peer: ['default', 'sqids'] },
];

/** The bytes that importing one name adds to a browser bundle, minified and gzipped. */
export function bundleSize(name: string, module: string): number {
  const code = bundle(`export { ${name} } from '${module}';`, {
    minify: true,
    legalComments: 'none',
  });
  return gzipSync(code, { level: 9 }).length;
}
