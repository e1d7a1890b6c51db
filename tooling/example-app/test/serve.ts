import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const SERVER = fileURLToPath(new URL('../dist/server.js', import.meta.url));
const NEW_SECRET = fileURLToPath(new URL('../dist/new-secret.js', import.meta.url));

/** The two settings that `npm run secret` prints, with `stage` before each name. */
export function newPair(stage = '') {
  const lines = execFileSync(process.execPath, [NEW_SECRET], { encoding: 'utf8' })
    .trim()
    .split('\n');
  return Object.fromEntries(lines.map((line) => (stage + line).split('=')));
}

/** Starts the built server on a free port of loopback. It rejects with what a failed start prints. */
export async function serve(settings = {}) {
  const child = spawn(process.execPath, [SERVER], { env: { PORT: '0', ...settings } });
  let errors = '';
  child.stderr.on('data', (data) => {
    errors += data;
  });
  const closed = once(child, 'close');
  const [printed] = await Promise.race([once(child.stdout, 'data'), closed]);
  const url = /http:\S+/.exec(printed)?.[0];
  if (!url) throw new Error(errors);
  return {
    url,
    async call(request, key, body) {
      const [method, path] = request.split(' ');
      const headers = {
        authorization: `Bearer ${key}`,
        'content-type': 'application/json',
        connection: 'close',
      };
      const response = await fetch(url + path, { method, headers, body: JSON.stringify(body) });
      return { status: response.status, body: await response.json().catch(() => undefined) };
    },
    stop: () => child.kill() && closed,
  };
}
