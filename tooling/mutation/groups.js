// What is mutated, the tests that must notice, and the least score that passes.
import { readdirSync } from 'node:fs';

const [LAWS, ...SHARED_TESTS] = ['laws', 'edges', 'refusals', 'shared-states'].map(
  (name) => `tooling/e2e/test/${name}.test.ts`,
);

export const LEFT_OUT = new RegExp(
  [
    // These load a built package, and so cannot see a mutant.
    'lets a process exit|bundles hash code|^finds repeats once',
    // These take seconds for each mutant.
    'in every code of four symbols|at every length and step|a million distinct|after 2\\^24|with seed [2-9]',
  ].join('|'),
);

const testsOf = (name) =>
  readdirSync(`packages/${name}/test`)
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => `packages/${name}/test/${file}`);

/** The files of each format that read the clock, draw randomness or keep a count. */
const GENERATORS = {
  apikey: ['define'],
  code: ['define'],
  compact: ['generate'],
  cuid2: ['generate'],
  entropy: ['generate', 'presets'],
  ksuid: ['generate'],
  legid: ['generate'],
  nanoid: ['generate', 'distributed'],
  objectid: ['generate'],
  opaque: [],
  snowflake: ['generate', 'generator', 'lane'],
  sqids: [],
  typed: ['generate'],
  ulid: ['generate', 'monotonic', 'sortable'],
  uuid: ['v1-v6', 'v4', 'v7', 'v7-state'],
};

/** @type {Record<string, { mutate: string[], tests: string[], least: number | null }>} */
const GROUPS = {
  core: {
    mutate: ['packages/core/src/{random,order,host}/*.ts'],
    tests: [...testsOf('core'), 'packages/uuid/test/v4-chunks.test.ts', LAWS],
    least: 95,
  },
  generators: {
    mutate: Object.entries(GENERATORS).flatMap(([name, files]) =>
      files.map((file) => `packages/${name}/src/${file}.ts`),
    ),
    tests: [
      ...Object.keys(GENERATORS)
        .filter((name) => GENERATORS[name].length > 0)
        .flatMap(testsOf),
      ...SHARED_TESTS,
      LAWS,
    ],
    least: 95,
  },
  lease: {
    mutate: ['packages/lease/src/protocol/*.ts'],
    // The simulations take seconds for each mutant, and most of them load the built package.
    tests: testsOf('lease').filter((file) => !/simulation|histories/.test(file)),
    least: null,
  },
};

export const GROUP_NAMES = Object.keys(GROUPS);

/** The group that `run.js` has named in the environment. */
export function currentGroup() {
  const name = process.env.MUTATION_GROUP ?? '';
  return { name, ...GROUPS[name] };
}
