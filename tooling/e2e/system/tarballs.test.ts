import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tool } from '@ids/testing/toolbox';
import { describe, expect, inject, it } from 'vitest';
import { ENTRIES, FORMATS, PACKAGES, ROOT, readJson } from '../test/workspace.js';
import { emptyProject, run } from './commands.js';

const { scratch, tarballs, consumer } = inject('paths');

const BUNDLED = {
  apikey: ['@noble/hashes'],
  cuid2: ['@noble/hashes'],
  opaque: ['@noble/ciphers', '@noble/hashes'],
  cli: [
    '@noble/ciphers',
    '@noble/hashes',
    'commander',
    'b4a',
    'events-universal',
    'fast-fifo',
    'jsonc-parser',
    'papaparse',
    'streamx',
    'tar-stream',
    'text-decoder',
    'sqids',
  ].sort(),
  compact: ['@noble/hashes'],
  legid: ['@noble/hashes'],
  sqids: ['sqids'],
  uuid: ['@noble/hashes'],
};
const DEPENDENCIES = {
  cli: [],
  core: [],
  lease: ['core', 'snowflake'],
  typed: ['core', 'uuid'],
  // It recognizes nanoid and opaque IDs by pattern, without importing those packages.
  inspect: ['core', ...FORMATS.filter((name) => !['nanoid', 'opaque'].includes(name))],
};

describe.each(PACKAGES)('the tarball of @ids/%s', (name) => {
  const installed = join(consumer, 'node_modules/@ids', name);

  it('holds the build, the README, the changelog, the licence and the notices of what it bundles', () => {
    // Each further entry has a folder too, for resolvers that do not read `exports`.
    const folders = ENTRIES.filter(({ folder }) => folder === name).flatMap(({ specifier }) =>
      specifier.split('/').slice(2),
    );
    expect(readdirSync(installed).sort()).toEqual(
      [
        ...(existsSync(join(ROOT, 'packages', name, 'CHANGELOG.md')) ? ['CHANGELOG.md'] : []),
        'LICENSE',
        'README.md',
        'dist',
        'package.json',
        ...folders,
        ...(name === 'sql' ? ['postgres.sql'] : []),
      ].sort(),
    );
    const notices = readdirSync(join(installed, 'dist')).filter(
      (file) => !/\.(?:c?js|d\.c?ts)$/.test(file),
    );
    const text = notices
      .map((file) => readFileSync(join(installed, 'dist', file), 'utf8'))
      .join('');
    expect(
      [...text.matchAll(/^(\S+) \d+\.\d+\.\d+$/gm)].map(([, bundled]) => bundled).sort(),
    ).toEqual(BUNDLED[name] ?? []);
  });

  it('depends on the core and on the formats that it wraps, by caret ranges', () => {
    const { dependencies = {}, devDependencies } = readJson(installed, 'package.json');
    expect([Object.keys(dependencies), devDependencies]).toEqual([
      Object.keys(dependencies).sort(),
      undefined,
    ]);
    expect(dependencies).toEqual(
      Object.fromEntries(
        (DEPENDENCIES[name] ?? ['core']).map((each) => [
          `@ids/${each}`,
          expect.stringMatching(/^\^\d/),
        ]),
      ),
    );
  });

  it('passes publint and attw', () => {
    expect(run(scratch, tool('publint'), ['run', tarballs[name], '--strict']).stdout).not.toMatch(
      /Errors|Warnings/,
    );
    const verdict = name === 'cli' ? 'does not contain types' : 'No problems found';
    expect(
      run(scratch, tool('attw'), [
        tarballs[name],
        '--no-definitely-typed',
        '--exclude-entrypoints',
        'postgres.sql',
      ]).stdout,
    ).toContain(verdict);
  });
});

it('installs @ids/ulid with @ids/core and nothing else', () => {
  const project = emptyProject(join(scratch, 'only-ulid'));
  run(project, 'npm', ['install', '--offline', tarballs.ulid, tarballs.core]);
  expect(Object.keys(readJson(project, 'package-lock.json').packages)).toEqual([
    '',
    'node_modules/@ids/core',
    'node_modules/@ids/ulid',
  ]);
  expect(run(project, 'node', ['-p', "require('@ids/ulid').ulid(0)"]).stdout).toMatch(
    /^0{10}\w{16}\n$/,
  );
});

it('installs a working ids', () => {
  expect(
    run(consumer, join(consumer, 'node_modules/.bin/ids'), ['sqids', 'encode', '1', '2', '3'])
      .stdout,
  ).toBe('86Rf07\n');
});

it.each([
  ['nodenext', 'nodenext', ['app.mts', 'app.cts']],
  ['bundler', 'esnext', ['app.ts']],
])(
  "compiles under %s with neither Node's types nor the DOM's",
  (moduleResolution, module, files) => {
    const source = `${ENTRIES.map(({ specifier }, i) => `export * as entry${i} from '${specifier}';`).join('\n')}
    import { Sqids } from '@ids/sqids';
    import { defineId } from '@ids/typed';
    import { toBytes, v7, type Version7Options } from '@ids/uuid';
    const options: Version7Options = { msecs: 0 };
    export const bytes: Uint8Array = toBytes(v7(options));
    export const numbers: number[] = new Sqids().decode('86Rf07');
    // @ts-expect-error
    export const wrong: \`user_\${string}\` = defineId('order').generate();`;
    for (const file of files) writeFileSync(join(consumer, file), source);
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2020',
      lib: ['es2020'],
      types: [],
      strict: true,
      noEmit: true,
    };
    writeFileSync(join(consumer, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    expect(run(consumer, join(ROOT, 'node_modules/.bin/tsc'), []).stdout).toBe('');
  },
);
