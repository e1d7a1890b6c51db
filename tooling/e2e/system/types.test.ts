// What users' compilers make of the published types. pnpm installs the tarballs, because it does not
// hoist `@ids/core`, so a type that only the core exports cannot be named.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, it } from 'vitest';
import { CALLBACKS } from '../test/callbacks.js';
import { ENTRIES, ROOT } from '../test/workspace.js';
import { run } from './commands.js';
import { writeFiles } from './projects.js';

const { scratch, tarballs } = inject('paths');
const folder = join(scratch, 'types');
const specs = (names) =>
  Object.fromEntries(names.map((name) => [`@ids/${name}`, `file:${tarballs[name]}`]));
const LIBRARIES = [...new Set(ENTRIES.map((entry) => entry.folder))];

/** Compiles the files in one project of the workspace, and returns the errors. */
function compile(project, files, options = {}) {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    declaration: true,
    ...options,
  };
  const sources = Object.keys(files).filter((file) => /ts$/.test(file));
  writeFiles(join(folder, project), {
    ...files,
    'tsconfig.json': { compilerOptions, files: sources },
  });
  try {
    return run(join(folder, project), join(ROOT, 'node_modules/.bin/tsc'), []).stdout;
  } catch (error) {
    return error.message;
  }
}

beforeAll(() => {
  const project = (name, dependencies) => ({
    [`${name}/package.json`]: { name, type: 'module', main: 'index.js', dependencies },
  });
  writeFiles(folder, {
    'package.json': { private: true, pnpm: { overrides: specs(LIBRARIES) } },
    'pnpm-workspace.yaml': 'packages: ["*"]\nhoist: false\n',
    ...Object.assign({}, ...LIBRARIES.map((name) => project(`only-${name}`, specs([name])))),
    ...project('all', specs(LIBRARIES)),
    ...project('consumer', {}),
  });
  run(folder, 'pnpm', ['install', '--offline', '--no-frozen-lockfile']);
});

it.each(LIBRARIES)('each export of @ids/%s can be re-exported inside an object', async (name) => {
  const lines = [];
  const entries = ENTRIES.filter(
    ({ folder, specifier }) => folder === name && !/\/(?:format|tables)$/.test(specifier),
  );
  for (const [i, { specifier }] of entries.entries()) {
    const members = Object.keys(await import(specifier)).map((key) => `${key}: ${key}${i}`);
    lines.push(
      `import { ${members.join(', ').replaceAll(':', ' as')} } from '${specifier}';`,
      `export const entry${i} = { ${members.join(', ')} };`,
    );
  }
  const source = lines.join('\n');
  expect(compile(`only-${name}`, { 'index.mts': source, 'index.cts': source })).toBe('');
});

it.each([
  ['apikey', "defineApiKey('a')"],
  ['code', 'defineCode()'],
  ['entropy', 'createGenerator()'],
  ['ksuid', 'ksuidFactory()'],
  ['objectid', 'objectIdFactory()'],
  ['opaque', "defineOpaqueId('a', { secret: '' })"],
  ['snowflake', 'createBackfill({})'],
  ['typed', "defineTypeId('a')"],
  ['ulid', 'factory()'],
  ['ulid', 'monotonicFactory()'],
  ['uuid', 'v7Factory()'],
])('the result of @ids/%s %s can be exported, whole and member by member', (name, call) => {
  const source = `import * as ids from '@ids/${name}';
    export const whole = ids.${call};
    export const members = { ...whole };`;
  expect(compile(`only-${name}`, { 'index.mts': source })).toBe('');
  expect(readFileSync(join(folder, `only-${name}/index.d.mts`), 'utf8')).not.toContain('@ids/core');
});

it('each function that reads an ID compiles as a callback', () => {
  const entries = ENTRIES.map(
    ({ specifier }) => `'${specifier.slice('@ids/'.length)}': typeof import('${specifier}')`,
  );
  const calls = CALLBACKS.map(
    ({ source }, i) => `const f${i} = ${source};
      same(listFor(f${i}).map(f${i}), listFor(f${i}).map((value) => f${i}(value)));
      listFor(f${i}).filter(f${i});
      Array.from(listFor(f${i}), f${i});`,
  );
  const source = `type Entries = { ${entries.join('; ')} };
    declare function load<Name extends keyof Entries>(name: Name): Entries[Name];
    declare function listFor<F extends (...args: never) => unknown>(f: F): Parameters<F>[0][];
    declare function same<Result>(a: Result, b: NoInfer<Result>): void;
    ${calls.join('\n')}
    export {};`;
  expect(compile('all', { 'index.ts': source })).toBe('');
});

it('a re-exported definition is `any` for consumers that cannot resolve @ids/typed, as the manual warns', () => {
  const library =
    "import { defineTypeId } from '@ids/typed'; export const user = defineTypeId('user');";
  expect(compile('only-typed', { 'ids.ts': library })).toBe('');
  const files = {
    'ids.d.ts': readFileSync(join(folder, 'only-typed/ids.d.ts'), 'utf8'),
    'index.ts': "import { user } from './ids.js'; export const wrong: number = user.generate();",
  };
  expect(compile('consumer', files, { skipLibCheck: true })).toBe('');
  expect(compile('all', files, { skipLibCheck: true })).toContain('TS2322');
});
