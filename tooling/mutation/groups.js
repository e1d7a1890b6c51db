// What is mutated, and the tests that must notice.
import { readdirSync, readFileSync } from 'node:fs';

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

const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);

const testsOf = (name) => filesIn(`packages/${name}/test`, '.test.ts');

/** The names in each `import { … } from` or `export { … } from` whose path matches `from`. */
function namesIn(file, from) {
  const lists = [...readFileSync(file, 'utf8').matchAll(/^\w+ \{([^}]*)\} from '(.+)'/gm)];
  return lists
    .filter(([, , path]) => from.test(path))
    .flatMap(([, names]) => names.match(/(?<!type )\b\w+(?=,|\s*$)/g) ?? []);
}

/** What the core offers for drawing randomness and keeping a count. */
const DRAWS = new Set(namesIn('packages/core/src/format.ts', /^\.\/(random|order|host)\//));

/** The files of a generator that import none of `DRAWS`. */
const OTHER_GENERATORS = [
  'nanoid/src/non-secure',
  'nanoid/src/tiny',
  'snowflake/src/decimal',
  'snowflake/src/generator',
  'snowflake/src/stopwatch',
  'snowflake/src/tick-counts',
  'typed/src/generate',
  'uuid/src/v7-state',
].map((file) => `packages/${file}.ts`);

const generators = readdirSync('packages')
  .filter((name) => !['core', 'lease'].includes(name))
  .flatMap((name) => filesIn(`packages/${name}/src`, '.ts'))
  .filter((file) => namesIn(file, /^@ids\/core/).some((name) => DRAWS.has(name)))
  .concat(OTHER_GENERATORS);

/** @type {Record<string, { mutate: string[], tests: string[] }>} */
const GROUPS = {
  core: {
    mutate: ['packages/core/src/{random,order,host}/*.ts'],
    tests: [...testsOf('core'), 'packages/uuid/test/v4-chunks.test.ts', LAWS],
  },
  generators: {
    mutate: generators,
    tests: [
      ...[...new Set(generators.map((file) => file.split('/')[1]))].flatMap(testsOf),
      ...SHARED_TESTS,
      LAWS,
    ],
  },
  lease: {
    mutate: ['packages/lease/src/{protocol,holder}/*.ts'],
    // The simulations take seconds for each mutant, and most of them load the built package.
    tests: testsOf('lease').filter((file) => !/simulation|histories/.test(file)),
  },
};

export const GROUP_NAMES = Object.keys(GROUPS);

/** The group that `run.js` has named in the environment. */
export function currentGroup() {
  const name = process.env.MUTATION_GROUP ?? '';
  return { name, ...GROUPS[name] };
}
