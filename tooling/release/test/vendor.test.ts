import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '@ids/testing/loopback';
import { createTar } from 'nanotar';
import { describe, expect, it, onTestFinished } from 'vitest';
import { manifestOf } from '../src/repack.js';
import { setValue } from '../src/vendor/edit.js';
import { planVersions } from '../src/vendor/plan.js';
import { gatherTarballs } from '../src/vendor/tarballs.js';

describe('an edit', () => {
  it.each([
    ['{}\n', '{\n  "a": {\n    "@k": "v"\n  }\n}\n'],
    ['{\n\t"z": [1,2]\n}', '{\n\t"z": [1,2],\n\t"a": {\n\t\t"@k": "v"\n\t}\n}'],
    ['{\r\n    "a": {}\r\n}\r\n', '{\r\n    "a": {\r\n        "@k": "v"\r\n    }\r\n}\r\n'],
    ['{"a":{"@k":"old"},"1":2}', '{"a":{"@k":"v"},"1":2}'],
    ['\uFEFF{ "a": { "@j": "1", "b": "2" } }', '\uFEFF{ "a": { "@j": "1", "@k": "v", "b": "2" } }'],
    ['{ "a": { "c": "1", "b": "2" } }', '{ "a": { "c": "1", "b": "2", "@k": "v" } }'],
  ])('keeps every other byte of the JSON %j', (text, edited) => {
    expect(setValue('package.json', text, ['a', '@k'], 'v')).toBe(edited);
  });

  it.each([
    ['{ "a": { "@k": "v", "b": "1" } }', '{ "a": { "b": "1" } }'],
    ['{\n  "z": [1,2],\n  "a": {\n    "@k": "v"\n  }\n}\n', '{\n  "z": [1,2]\n}\n'],
    ['{ "a": { "@k": "v" } }', '{}'],
    ["a:\n  b:   1 # why\n  '@k': v\n\nc: [ d ]\n", 'a:\n  b:   1 # why\n\nc: [ d ]\n'],
    ["p:\r\n- x # why\r\na:\r\n  '@k': v\r\n# end\r\n", 'p:\r\n- x # why\r\n# end\r\n'],
    ["a:\n  '@k': v", ''],
  ])('removes an entry, and the map that it leaves empty, from %j', (text, edited) => {
    expect(setValue('file', text, ['a', '@k'], undefined)).toBe(edited);
  });

  it('keeps the comment on a changed YAML entry', () => {
    expect(setValue('w.yaml', 'a:\n  "@k": old # why\n', ['a', '@k'], 'v')).toBe(
      'a:\n  "@k": "v" # why\n',
    );
  });

  it.each(['x: &same { b: 1 }\na: *same\n', 'a: &same { b: 1 }\nx: *same\n', 'a: [1]\n'])(
    'rejects %j, where it would change more',
    (text) => {
      expect(() => setValue('w.yaml', text, ['a', '@k'], 'v')).toThrow(
        'without changing something else',
      );
    },
  );
});

describe('a plan', () => {
  /** From `name version need>least…`. */
  const versions = (...lines) =>
    new Map(
      lines.map((line) => {
        const [name, version, ...needs] = line.split(' ');
        const ranges = needs
          .map((need) => need.split('>'))
          .map(([each, least]) => [each, `^${least}`]);
        return [name, { name, version, needs: Object.fromEntries(ranges) }];
      }),
    );
  const clone = versions(
    'core 1.2.0',
    'ulid 1.2.0 core>1.1.0',
    'uuid 1.2.0 core>1.2.0',
    'typed 1.2.0 uuid>1.2.0',
  );
  const OLD = ['core 1.1.0', 'ulid 1.1.0 core>1.1.0', 'uuid 1.1.0 core>1.1.0'];
  const plan = (names, ...apps) =>
    planVersions({
      apps: apps.map((app) => versions(...app)),
      overridden: versions(),
      clone,
      names: apps.map((_, i) => (i === 0 ? names : [])),
    });
  const chosen = ({ apps }) =>
    apps.map((app) => [...app.values()].map(({ name, version }) => `${name} ${version}`).join());

  it('brings all that a package needs', () => {
    expect(chosen(plan(['typed'], []))).toEqual(['typed 1.2.0,uuid 1.2.0,core 1.2.0']);
  });

  it("keeps a core that is new enough, and the other app's format", () => {
    expect(chosen(plan(['ulid'], OLD, OLD))).toEqual([
      'core 1.1.0,ulid 1.2.0,uuid 1.1.0',
      'core 1.1.0,ulid 1.1.0,uuid 1.1.0',
    ]);
  });

  it('moves what is needed newer in every app, and says why', () => {
    const result = plan(['typed'], OLD, OLD);
    expect(chosen(result)).toEqual([
      'core 1.2.0,ulid 1.1.0,uuid 1.2.0,typed 1.2.0',
      'core 1.2.0,ulid 1.1.0,uuid 1.2.0',
    ]);
    expect(result.reasons.get('uuid')).toBe('typed 1.2.0 needs uuid ^1.2.0');
  });

  it('rejects a clone that is older than another app needs', () => {
    expect(() => plan(['core'], OLD, ['core 1.3.0', 'ulid 1.3.0 core>1.3.0'])).toThrow('git pull');
  });
});

it('converts a tarball of the first releases, so that it accepts a later core', () => {
  const manifest = { name: '@ids/ulid', version: '0.0.0', dependencies: { '@ids/core': '^0.0.0' } };
  const bytes = gzipSync(
    createTar([{ name: 'package/package.json', data: JSON.stringify(manifest) }]),
  );
  const converted = gatherTarballs([{ ...manifest, bytes }]).get('ids-ulid-0.0.0.vendored.tgz');
  expect(manifestOf(converted)).toEqual({
    name: '@ids/ulid',
    version: '0.0.0',
    peerDependencies: { '@ids/core': '*' },
    peerDependenciesMeta: { '@ids/core': { optional: true } },
  });
});

it.each([
  ['no package is named @ids/ulud', { 'package.json': '{}' }, 'ulid', 'ulud'],
  ['has no package.json', { 'main.js': '' }, 'ulid'],
  ['package.json does not parse', { 'package.json': '{ "name": }' }, 'ulid'],
  ['package.json does not parse', { 'package.json': '[]' }, 'ulid'],
  [
    'b/package.json does not parse',
    { 'package.json': '{ "workspaces": ["b"] }', 'b/package.json': '' },
    'ulid',
  ],
  [
    'pnpm-workspace.yaml does not parse',
    { 'package.json': '{}', 'pnpm-workspace.yaml': 'a: [' },
    'ulid',
  ],
  [
    'from a catalog',
    {
      'package.json': '{ "workspaces": ["b"] }',
      'b/package.json': '{ "dependencies": { "@ids/ulid": "catalog:" } }',
    },
  ],
  [
    'own registry',
    { 'package.json': '{ "dependencies": { "@ids/core": "catalog:ids" } }' },
    'ulid',
  ],
  ['has no @ids package yet', { 'package.json': '{}' }],
  ['is missing', { 'package.json': '{ "dependencies": { "@ids/uuid": "file:a.tgz" } }' }, 'ulid'],
  [
    'is damaged',
    { 'package.json': '{ "dependencies": { "@ids/uuid": "file:a.tgz" } }', 'a.tgz': '' },
    'ulid',
  ],
])('exits with 2, and writes nothing: %s', (message, files, ...names) => {
  const folder = scratchFolder('vendor');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const list = () => [
    readdirSync(folder),
    Object.keys(files).map((name) => readFileSync(join(folder, name), 'utf8')),
  ];
  const before = list();
  expect(
    spawnSync(process.execPath, ['src/vendor.js', folder, ...names], { encoding: 'utf8' }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(list()).toEqual(before);
});
