// Every format through a bundler or a test runner, and then run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOOLBOX, tool } from '@ids/testing/toolbox';
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { ROOT } from '../test/workspace.js';
import { run } from './commands.js';
import { frameworkProject, recipe } from './projects.js';

const probe = readFileSync(new URL('./consumer/probe.mjs', import.meta.url), 'utf8');
const node = (project, ...args) => run(project, process.execPath, args).stdout;

// A minifier inlines what one import leaves with a single caller, so legid is bundled alone too.
const ENTRIES = {
  all: "import { probe } from './probe.js'; probe().then(console.log);",
  legid:
    "import { createId } from '@ids/legid'; createId().then((id) => console.log(/^\\w{23,24}$/.test(id) && 'ok'));",
};

it.each(Object.keys(ENTRIES))('a production bundle of %s by webpack runs', (name) => {
  const project = frameworkProject('webpack', {
    'probe.js': probe,
    'main.js': ENTRIES[name],
    'build.js': `import webpack from 'webpack';
      webpack({ mode: 'production', entry: './main.js', output: { filename: 'main.cjs' } }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
  });
  node(project, 'build.js');
  expect(node(project, 'dist/main.cjs')).toBe('ok\n');
});

it.each(Object.keys(ENTRIES))('a production bundle of %s by Vite runs', (name) => {
  const project = frameworkProject('vite', {
    'probe.js': probe,
    'main.js': ENTRIES[name],
    'vite.config.js':
      "export default { build: { rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js' } } } };",
  });
  run(project, tool('vite'), ['build']);
  expect(node(project, 'dist/main.js')).toBe('ok\n');
});

it('a bundle by a Metro that knows no package exports runs on Hermes 0.12', () => {
  const project = frameworkProject('metro', {
    'package.json': { name: 'metro-app' },
    'probe.js': probe,
    'main.js': `import { checkAlphabet } from '@ids/core';
      import { insecureRandom } from '@ids/core/non-secure';
      import { probe } from './probe.js';
      global.crypto = { getRandomValues: (bytes) => (bytes.set(insecureRandom(bytes.length)), bytes) };
      print(checkAlphabet('äöü').ok, checkAlphabet('ae\\u0301').ok, checkAlphabet('a😀').ok, checkAlphabet('ab\\ud800').ok);
      probe().then(print, (error) => print(error.stack));`,
    'build.js': `const Metro = require('metro');
      Metro.loadConfig({}, {
        watchFolders: [${JSON.stringify(TOOLBOX)}], maxWorkers: 1, cacheStores: [], reporter: { update() {} },
        resolver: { useWatchman: false, blockList: /\\.projects.(?!metro)|node_modules.next./ },
        transformer: { babelTransformerPath: require.resolve('metro-react-native-babel-transformer') },
      }).then((config) => Metro.runBuild(config, { entry: 'main.js', out: 'bundle.js', platform: 'android', minify: false }));`,
  });
  node(project, 'build.js');
  const hermes = join(TOOLBOX, 'node_modules/hermes-engine-cli/linux64-bin/hermes');
  expect(run(project, hermes, ['-w', 'bundle.js']).stdout).toBe('true false true false\nok\n');
});

it.each(['jest27', 'jest'])('%s runs every format, and spies on a namespace import', (jest) => {
  const project = frameworkProject(jest, {
    'package.json': {
      name: 'jest-app',
      jest: { setupFiles: ['./set-up.js'], transform: { '\\.test\\.js$': './transform.js' } },
    },
    'set-up.js': recipe('docs/runtimes.md', 'Jest 27'),
    'transform.js': `const ts = require(${JSON.stringify(join(ROOT, 'node_modules/typescript'))});
      exports.process = (text) => ({ code: ts.transpile(text, { module: 'commonjs', target: 'es2022', esModuleInterop: true }) });`,
    'probe.js': transformSync(probe, { format: 'cjs' }).code,
    'order.js': "const uuid = require('@ids/uuid'); exports.place = () => uuid.v4();",
    'all.test.js': `import Sqids from '@ids/sqids';
      import whole from '@ids/ulid';
      import * as uuid from '@ids/uuid';
      import { place } from './order.js';
      import { probe } from './probe.js';
      test('all', async () => {
        expect([await probe(), new Sqids().encode([1, 2, 3]), whole.TIME_LEN]).toEqual(['ok', '86Rf07', 10]);
        jest.spyOn(uuid, 'v4').mockReturnValue('mocked');
        expect(place()).toBe('mocked');
      });`,
  });
  expect(
    run(project, process.execPath, [join(TOOLBOX, 'node_modules', jest, 'bin/jest.js')]).stderr,
  ).toMatch(/Tests: +1 passed/);
});
