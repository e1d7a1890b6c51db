import { execFileSync } from 'node:child_process';
import { webcrypto } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { expect, it, vi } from 'vitest';
import { PROBE_BUNDLE as bundle, UNRANDOM } from './probe.js';
import { CACHE } from './workspace.js';

const fail = () => {
  throw new Error('not on this host');
};
const OPTIONAL = ['Buffer', 'TextEncoder', 'TextDecoder', 'process', 'performance'];
const trap = new Proxy(fail, { get: fail, construct: fail });

it.each([
  ['missing', () => ({})],
  [
    'throwing when read',
    () =>
      Object.defineProperties(
        {},
        Object.fromEntries(OPTIONAL.map((name) => [name, { get: fail }])),
      ),
  ],
  ['throwing when used', () => Object.fromEntries(OPTIONAL.map((name) => [name, trap]))],
])('imports with no crypto, then sees a polyfill, with all else %s', async (_, globals) => {
  const realm = createContext(globals());
  runInContext('Math.random = undefined', realm);
  runInContext(bundle, realm);
  await expect(realm.ids.probe()).rejects.toMatchObject({ code: 'NO_SECURE_RANDOM' });
  realm.crypto = {
    getRandomValues: (bytes) => webcrypto.getRandomValues(bytes),
    randomUUID: fail,
    subtle: trap,
  };
  expect(await realm.ids.probe()).toBe('ok');
});

it('draws no randomness and reads no clock to import, or to build a generator', () => {
  const touched = vi.fn();
  const realm = createContext({ crypto: { getRandomValues: touched }, touched });
  runInContext(`Date.now = touched; ${bundle}`, realm);
  expect([touched.mock.calls, typeof realm.ids.generators.code[0]]).toEqual([[], 'function']);
});

it('returns other IDs in each process that is restored from one startup snapshot', () => {
  // The clock is pinned, so that only the reseed can tell the processes apart. The program's own
  // callbacks draw too: one after the core's has run, and one before.
  const program = `${bundle}
    const { startupSnapshot } = require('node:v8');
    const time = Date.now();
    Date.now = () => time;
    const draw = () => Object.entries(ids.generators).map(([name, [generate]]) => [name, generate()]);
    startupSnapshot.addDeserializeCallback(() => console.log(JSON.stringify(Object.fromEntries(draw()))));
    for (let i = 0; i < 30; i++) draw();
    startupSnapshot.addSerializeCallback(draw);
    startupSnapshot.setDeserializeMainFunction(() => {});`;
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(join(CACHE, 'snapshot.cjs'), program);
  const node = (...args) =>
    execFileSync(process.execPath, ['--snapshot-blob', 'snapshot.blob', ...args], {
      cwd: CACHE,
      encoding: 'utf8',
    });
  node('--build-snapshot', 'snapshot.cjs');
  const runs = [node(), node(), node(), node()].map((output) => JSON.parse(output));
  const distinct = (name) => new Set(runs.map((run) => run[name])).size;
  expect(Object.keys(runs[0]).filter((name) => distinct(name) < 4)).toEqual(UNRANDOM);
});
