// Runs one test of a vitest file in this process, on freshly evaluated modules. `expect` and `vi`
// are vitest's own; only `describe`, `it` and the hooks are stood in for.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { createContext, Script } from 'node:vm';
import { build } from 'esbuild';

// `expect` and `vi` read their settings from the state of a vitest worker.
globalThis.__vitest_worker__ = {
  config: { fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true } },
  environment: { name: 'node' },
  evaluatedModules: { idToModuleMap: new Map() },
  metaEnv: process.env,
};
const vitest = await import('vitest');
await import('fast-check').then(({ default: fc }) => {
  fc.configureGlobal({ seed: 20_240_101, numRuns: 50 });
});

const { setTimeout, clearTimeout } = globalThis;

/** The code of the error for a test that takes too long, as `node:vm` names it. */
export const TIMED_OUT = 'ERR_SCRIPT_EXECUTION_TIMEOUT';
const callBody = new Script('body()');
const context = createContext();

/** Bundles the source that Stryker has changed in place of `@ids/*`, and no other package. */
function workspaceSource(externals) {
  const setup = (bundler) => {
    // After `vi.resetModules()`, a test imports a source again to get a second copy of it.
    bundler.onResolve({ filter: /^\.\.\/src\// }, ({ path, kind, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      const source = resolve(resolveDir, path.replace(/js$/, 'ts'));
      externals.set(source, 'copy');
      return { path: source, external: true };
    });
    bundler.onResolve({ filter: /^[^./]/ }, async (request) => {
      const { path, pluginData, kind, resolveDir } = request;
      if (pluginData) return undefined;
      if (path === '@ids/testing') return { path: resolve('tooling/testing/src/helpers.ts') };
      const [, name, entry = 'index'] = /^@ids\/(\w+)(?:\/(.+))?$/.exec(path) ?? [];
      if (name) return { path: resolve(`packages/${name}/src/${entry}.ts`) };
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      externals.set(found.path, kind);
      return { path: path === 'vitest' ? path : found.path, external: true };
    });
  };
  return { name: 'workspace-source', setup };
}

/** Gives a function that evaluates a file and all its sources anew, with `api` as `vitest`. */
async function compile(file) {
  const externals = new Map();
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(file)) },
    plugins: [workspaceSource(externals)],
    logLevel: 'error',
  });
  const modules = {};
  for (const [path, kind] of externals) {
    if (kind === 'copy') modules[path] = await compile(path);
    if (kind !== 'import-statement') continue;
    const imported = await import(path);
    const exported = { ...imported.default, ...imported };
    Object.defineProperty(exported, '__esModule', { value: true, enumerable: false });
    modules[path] = () => exported;
  }
  // esbuild would otherwise take each whole module for its default export.
  const text = outputFiles[0].text.replace(/(__toESM\(require\(.*?\)), 1\)/g, '$1)');
  const evaluate = new Function('require', 'module', `'use strict';${text}`);
  const external = (path) => modules[path]?.() ?? createRequire(file)(path);
  return (api) => {
    const module = {};
    evaluate((path) => (path === 'vitest' ? api : external(path)), module);
    return module.exports;
  };
}

/** Gives a function that lists the tests of a file, on modules that no test has used yet. */
export async function loadSuite(file) {
  const evaluate = await compile(file);
  return () => {
    delete globalThis[Symbol.for('@ids/realm')];
    const { api, tests } = collector();
    evaluate(api);
    return tests;
  };
}

function withEach(define) {
  const each = (rows) => (name, body) => {
    for (const row of rows) {
      const args = rows.every(Array.isArray) ? row : [row];
      const label = format(name, ...args.slice(0, name.split('%').length - 1));
      define(label.slice(0, 120), () => body(...args));
    }
  };
  return Object.assign(define, { each });
}

function collector() {
  const tests = [];
  let scopes = [{ name: '', before: [], after: [] }];
  const api = {
    expect: vitest.expect,
    vi: vitest.vi,
    beforeEach: (hook) => scopes.at(-1).before.push(hook),
    afterEach: (hook) => scopes.at(-1).after.push(hook),
    describe: withEach((name, body) => {
      scopes = [...scopes, { name, before: [], after: [] }];
      body();
      scopes = scopes.slice(0, -1);
    }),
    it: withEach((name, ...rest) => {
      const own = scopes;
      const body = rest.find((item) => typeof item === 'function');
      const path = [...own.map((scope) => scope.name), name];
      tests.push({
        name: path.join(' ').trim(),
        run: (timeout = 60_000) => run(own, body, timeout),
      });
    }),
  };
  return { api, tests };
}

async function run(scopes, body, timeout) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(reject, timeout, { code: TIMED_OUT });
  });
  try {
    for (const hook of scopes.flatMap(({ before }) => before)) await hook();
    // A script's time limit also stops a loop that never yields.
    context.body = body;
    await Promise.race([callBody.runInContext(context, { timeout }), late]);
  } finally {
    clearTimeout(timer);
    try {
      for (const hook of scopes.flatMap(({ after }) => after).reverse()) await hook();
    } finally {
      vitest.vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs();
    }
  }
}
