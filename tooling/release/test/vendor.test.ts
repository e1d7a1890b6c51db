import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '@ids/testing/loopback';
import { describe, expect, it, onTestFinished } from 'vitest';
import { setValue } from '../src/vendor/changes.js';
import { planVersions } from '../src/vendor/plan.js';

it.each([
  ['{}\n', '{\n  "a": {\n    "@k": "v"\n  }\n}\n'],
  ['{\n\t"z": [1,2],\n\t"a": {}\n}', '{\n\t"z": [1,2],\n\t"a": {\n\t\t"@k": "v"\n\t}\n}'],
  ['{\r\n    "a": {}\r\n}\r\n', '{\r\n    "a": {\r\n        "@k": "v"\r\n    }\r\n}\r\n'],
  ['\uFEFF{"a":{"@k":"old"},"1":2}', '\uFEFF{"a":{"@k":"v"},"1":2}'],
])('keeps the style of %j', (text, edited) => {
  expect(setValue(text, ['a', '@k'], 'v')).toBe(edited);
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

  it('rejects a core that a held-back format does not accept, in any app', () => {
    const held = ['core 0.9.0', 'nanoid 0.9.0 core>0.9.0'];
    const message = 'nanoid 0.9.0 needs core ^0.9.0, and would get 1.2.0';
    expect(() => plan(['ulid'], held)).toThrow(message);
    expect(() => plan(['ulid'], [], held)).toThrow(message);
  });
});

const app = (manifest) => ({ 'package.json': JSON.stringify(manifest) });
const listing = (name, spec) => app({ dependencies: { [name]: spec } });

it.each([
  ['no package is named @ids/ulud', { 'package.json': '{}' }, 'ulid', 'ulud'],
  ['has no package.json', { 'main.js': '' }, 'ulid'],
  ['package.json does not parse', { 'package.json': '{ "name": }' }, 'ulid'],
  ['package.json does not parse', { 'package.json': '[]' }, 'ulid'],
  ['b/package.json does not', { ...app({ workspaces: ['b'] }), 'b/package.json': '' }, 'ulid'],
  ['pnpm-workspace.yaml does not parse', { ...app({}), 'pnpm-workspace.yaml': 'a: [' }, 'ulid'],
  ['from a catalog', listing('@ids/ulid', 'catalog:')],
  ['own registry', listing('@ids/core', 'catalog:ids'), 'ulid'],
  ['has no @ids package yet', app({})],
  ['is missing', listing('@ids/uuid', 'file:a.tgz'), 'ulid'],
  ['is damaged', { ...listing('@ids/uuid', 'file:a.tgz'), 'a.tgz': '' }, 'ulid'],
  ['a, in overrides', app({ overrides: { a: { '@ids/core': '1.0.0' } } }), 'ulid'],
  ['delete these overrides', app({ resolutions: { '**/@ids/core': '1.0.0' } }), 'ulid'],
  ['Point it at ids-uuid-', listing('uuid', 'file:vendor/ids/ids-uuid-1.1.0.tgz'), 'uuid'],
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
