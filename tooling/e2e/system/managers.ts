// The package managers, each with its own home folder, and a registry on loopback that is empty.
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { NODE_LTS, TOOLBOX, tool } from '@ids/testing/toolbox';
import { inject } from 'vitest';
import { runAsync } from './commands.js';

const inToolbox = (path) => join(TOOLBOX, 'node_modules', path);
const PNPM = ['install --no-frozen-lockfile', 'install --frozen-lockfile'];

/** The program, its arguments for an install that may change the lockfile, and those for one that may not. */
export const MANAGERS = {
  npm: [['npm'], 'install --no-audit', 'ci --no-audit'],
  'pnpm 9': [[process.execPath, inToolbox('pnpm9/bin/pnpm.cjs')], ...PNPM],
  pnpm: [['pnpm'], ...PNPM],
  'pnpm 11': [[NODE_LTS, inToolbox('pnpm11/bin/pnpm.mjs')], ...PNPM],
  'pnpm 12': [[inToolbox('pnpm12/pnpm')], ...PNPM],
  'Yarn 1': [
    [process.execPath, inToolbox('yarn/bin/yarn.js')],
    'install --non-interactive',
    'install --frozen-lockfile',
  ],
  'Yarn 4': [
    [process.execPath, inToolbox('yarn-berry/bin/yarn.js')],
    'install --no-immutable',
    'install --immutable',
  ],
  Bun: [[tool('bun')], 'install', 'install --frozen-lockfile'],
};

/** One version of each, for tests of what does not vary between versions. */
export const MAIN_MANAGERS = ['npm', 'pnpm', 'Yarn 1', 'Yarn 4', 'Bun'];

/** Installs from the registry at `url`, or runs `args`. Without `home`, the caches are empty. */
export function installFrom(url, name, project, { isFrozen = false, home = '', args = '' } = {}) {
  const cache = home || mkdtempSync(join(inject('paths').scratch, 'home-'));
  const [[program, ...first], usual, frozen] = MANAGERS[name];
  const words = (args || (isFrozen ? frozen : usual)).split(' ');
  return runAsync(project, program, [...first, ...words], {
    HOME: cache,
    XDG_CACHE_HOME: cache,
    XDG_DATA_HOME: cache,
    npm_config_cache: join(cache, 'npm'),
    npm_config_registry: url,
    NPM_CONFIG_REGISTRY: url,
    pnpm_config_registry: url,
    BUN_CONFIG_REGISTRY: url,
    npm_config_update_notifier: 'false',
    pnpm_config_update_notifier: 'false',
    YARN_CACHE_FOLDER: join(cache, 'yarn'),
    BUN_INSTALL_CACHE_DIR: join(cache, 'bun'),
    DO_NOT_TRACK: '1',
    ...(name === 'Yarn 1' && { YARN_REGISTRY: url }),
    ...(name === 'Yarn 4' && {
      YARN_NPM_REGISTRY_SERVER: url,
      YARN_NPM_MINIMAL_AGE_GATE: '0',
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      YARN_NODE_LINKER: 'node-modules',
      YARN_ENABLE_TELEMETRY: '0',
    }),
  });
}

export async function startRegistry() {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(decodeURIComponent(request.url));
    response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  return {
    install: (...args) => installFrom(url, ...args),
    /** The requests for one of our packages since the last call. */
    takeOurs: () => requests.splice(0).filter((path) => path.includes('@ids/')),
    stop: () => server.close().closeAllConnections(),
  };
}
