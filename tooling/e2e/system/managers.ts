// The package managers, each with a home of its own, and a registry on loopback that has nothing.
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { TOOLBOX, tool } from '@ids/testing/toolbox';
import { inject } from 'vitest';
import { runAsync } from './commands.js';

const script = (path) => [process.execPath, join(TOOLBOX, 'node_modules', path)];

/** The program, its arguments for an install that may change the lockfile, and those for one that may not. */
export const MANAGERS = {
  npm: [['npm'], 'install --no-audit', 'ci --no-audit'],
  pnpm: [['pnpm'], 'install --no-frozen-lockfile', 'install --frozen-lockfile'],
  'pnpm 12': [[tool('pnpm')], 'install --no-frozen-lockfile', 'install --frozen-lockfile'],
  'Yarn 1': [script('yarn/bin/yarn.js'), 'install --non-interactive', 'install --frozen-lockfile'],
  'Yarn 4': [script('yarn-berry/bin/yarn.js'), 'install --no-immutable', 'install --immutable'],
  Bun: [[tool('bun')], 'install', 'install --frozen-lockfile'],
};

export async function startRegistry() {
  const heard = [];
  const server = createServer((request, response) => {
    heard.push(decodeURIComponent(request.url));
    response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;

  /** Without `home`, the caches are empty. */
  function install(name, project, { isFrozen = false, home = '' } = {}) {
    const cache = home || mkdtempSync(join(inject('paths').scratch, 'home-'));
    const [[program, ...first], usual, frozen] = MANAGERS[name];
    return runAsync(project, program, [...first, ...(isFrozen ? frozen : usual).split(' ')], {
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
        YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
        YARN_NODE_LINKER: 'node-modules',
        YARN_ENABLE_TELEMETRY: '0',
      }),
    });
  }

  return {
    install,
    /** The requests that name a package of ours, since the last call. */
    takeOurs: () => heard.splice(0).filter((path) => path.includes('@ids/')),
    stop: () => server.close().closeAllConnections(),
  };
}
