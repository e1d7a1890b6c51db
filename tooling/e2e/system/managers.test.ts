// The README's install, by each package manager, with a registry on loopback that must hear nothing.
import { execFile } from 'node:child_process';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { TOOLBOX, tool } from '@ids/testing/toolbox';
import { afterAll, beforeAll, expect, inject, it } from 'vitest';
import { ROOT } from '../test/workspace.js';
import { run, USER_ENV } from './commands.js';
import { writeFiles } from './projects.js';

const { scratch } = inject('paths');
const heard = [];
const registry = createServer((request, response) => {
  heard.push(request.url);
  response.writeHead(404).end();
});
let lines;

beforeAll(async () => {
  await new Promise((resolve) => registry.listen(0, '127.0.0.1', resolve));
  lines = JSON.parse(
    run(ROOT, 'npm', ['run', '--silent', 'pack:all', '--', 'ulid', 'typed']).stdout,
  );
});
afterAll(() => void registry.close());

async function install(name, program, args, manifest) {
  heard.length = 0;
  const url = `http://127.0.0.1:${registry.address().port}/`;
  const home = join(scratch, `home of ${name}`);
  const project = writeFiles(join(scratch, name.replace(' ', '-')), {
    'package.json': { name: 'consumer', private: true, ...manifest },
    // JSON is YAML too.
    ...(name === 'pnpm 12' && { 'pnpm-workspace.yaml': { overrides: manifest.overrides } }),
    '.npmrc': `@ids:registry=${url}\n`,
    '.yarnrc.yml': `nodeLinker: node-modules\nenableTelemetry: false\nenableImmutableInstalls: false\nunsafeHttpWhitelist: [127.0.0.1]\nnpmScopes: { ids: { npmRegistryServer: '${url}' } }\n`,
  });
  const env = {
    ...USER_ENV,
    YARN_CACHE_FOLDER: home,
    YARN_GLOBAL_FOLDER: home,
    BUN_INSTALL_CACHE_DIR: home,
    npm_config_update_notifier: 'false',
    DO_NOT_TRACK: '1',
  };
  await promisify(execFile)(program, args, { cwd: project, env });
  return project;
}

const script = (path, ...args) => [
  process.execPath,
  [join(TOOLBOX, 'node_modules', path), ...args],
];

it.each([
  ['npm', 'npm', ['install', '--no-audit']],
  ['pnpm', 'pnpm', ['install']],
  ['pnpm 12', tool('pnpm'), ['install']],
  ['Yarn 1', ...script('yarn/bin/yarn.js', 'install', '--non-interactive')],
  ['Yarn 4', ...script('yarn-berry/bin/yarn.js', 'install')],
  ['Bun', tool('bun'), ['install']],
])('%s installs what pack:all prints', async (name, program, args) => {
  const project = await install(name, program, args, lines);
  const printed = run(project, process.execPath, [
    '-p',
    "require('@ids/ulid').ulid() + require('@ids/typed').typeid('user')",
  ]);
  expect([printed.stdout, heard]).toEqual([expect.stringMatching(/^\w{26}user_\w{26}\n$/), []]);
});

it('is asked for the core where the overrides are left out', async () => {
  await expect(
    install('no overrides', 'pnpm', ['install'], { dependencies: lines.dependencies }),
  ).rejects.toThrow();
  expect(heard.join()).toMatch(/@ids%2f(?:core|uuid)/i);
});

it('names a package that does not exist', () => {
  expect(() => run(ROOT, 'npm', ['run', '--silent', 'pack:all', '--', 'ulud'])).toThrow(
    'no package is named @ids/ulud',
  );
});
