// A real registry on loopback.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, until } from '@ids/testing/loopback';
import { tool } from '@ids/testing/toolbox';
import { writeFiles } from './projects.js';

export const TOKEN = 'a-secret-token';

/**
 * Anyone may read and publish, except in the scope `@closed`. Unknown names in `@forwarded…` scopes
 * are looked up at `uplink`.
 */
export async function startVerdaccio(folder, uplink) {
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}/`;
  const log = join(folder, 'log');
  writeFiles(folder, {
    'config.json': {
      storage: join(folder, 'storage'),
      uplinks: uplink ? { public: { url: uplink } } : {},
      packages: {
        '@closed/*': { access: '$all', publish: 'someone-else' },
        ...(uplink && { '@forwarded*/*': { access: '$all', publish: '$all', proxy: 'public' } }),
        '**': { access: '$all', publish: '$all' },
      },
      web: { enable: false },
      log: { type: 'file', path: log, level: 'http' },
    },
    npmrc: `//${host}/:_authToken=${TOKEN}\nupdate-notifier=false\n`,
  });
  const args = ['--config', join(folder, 'config.json'), '--listen', host];
  const server = spawn(tool('verdaccio'), args, { stdio: 'ignore' });
  // A kept connection would time out unnoticed while a command blocks this process.
  const get = (path) => fetch(url + path, { headers: { connection: 'close' } });
  await until('the registry', async () => (await get('-/ping')).ok);
  return {
    url,
    /** npm's configuration, with a token for this registry and none of the user's. */
    env: { npm_config_userconfig: join(folder, 'npmrc') },
    readLog: () => readFileSync(log, 'utf8'),
    read: async (name) => (await get(name.replace('/', '%2f'))).json(),
    stop: () => void server.kill(),
  };
}
