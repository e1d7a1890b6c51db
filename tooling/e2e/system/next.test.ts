// Next.js evaluates a module once for each kind of route, and caches a route in which it sees no
// use of randomness.
import { spawn } from 'node:child_process';
import { freePort, until } from '@ids/testing/loopback';
import { TOOLBOX, tool } from '@ids/testing/toolbox';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { run, USER_ENV } from './commands.js';
import { frameworkProject } from './projects.js';

const ENV = { NEXT_TELEMETRY_DISABLED: '1' };
const SECURE = {
  v4: 'uuid',
  token: 'entropy',
  nanoid: 'nanoid',
  shortId: 'nanoid',
  createIdSync: 'legid',
};
const route = (imports, value) =>
  `${imports}\nexport function GET(request) { return Response.json(${value}); }`;
const pagesRoute = (imports, value) =>
  `${imports}\nexport default (request, response) => response.json(${value});`;
const IDS = ["import { batch } from '../../lib/ids.js';", 'batch(request.url)'];

const project = frameworkProject('next', {
  'next.config.js': `export default { cacheComponents: true, turbopack: { root: ${JSON.stringify(TOOLBOX)} } };`,
  'instrumentation.js': `export async function register() {
    const { setRandomSource } = await import('@ids/core');
    if (process.env.ZEROS) setRandomSource((size) => new Uint8Array(size));
  }`,
  // The clock is frozen during the call and both copies use `borrow`, so they use the same tick in
  // every run.
  'lib/ids.js': `import { createGenerator } from '@ids/snowflake';
    import { v4, v7 } from '@ids/uuid';
    const generator = createGenerator({ machineId: 7, clockMoveBackAction: 'borrow' });
    const copy = Math.random();
    export function batch() {
      const { now } = Date;
      Date.now = () => 1_900_000_000_000;
      const made = { copy, v4: v4(), v7: v7(), flakes: Array.from({ length: 100 }, generator.nextIdString) };
      Date.now = now;
      return made;
    }`,
  'app/batch/route.js': route(...IDS),
  'pages/api/batch.js': pagesRoute(...IDS),
  'app/constant/route.js': route('', 'performance.timeOrigin > 0'),
  // Each module makes an ID as it loads, so that its route is served from a pool that is already
  // full.
  ...Object.fromEntries(
    Object.entries(SECURE).map(([name, from]) => [
      `app/${name}/route.js`,
      route(`import { ${name} } from '@ids/${from}'; ${name}();`, `${name}()`),
    ]),
  ),
});
const servers = [];
let built;

async function serve(env) {
  const port = await freePort();
  const options = { cwd: project, env: { ...USER_ENV, ...ENV, ...env }, stdio: 'ignore' };
  servers.push(spawn(tool('next'), ['start', '-H', '127.0.0.1', '-p', port], options));
  const get = async (path) => (await fetch(`http://127.0.0.1:${port}/${path}`)).json();
  await until('Next.js to answer', () => get('constant'));
  return get;
}

beforeAll(() => {
  built = run(project, tool('next'), ['build'], ENV).stdout;
});
afterAll(() => {
  for (const server of servers) server.kill('SIGKILL');
});

it('builds a route that makes a secure ID as dynamic, and returns each visitor another', async () => {
  expect(built).toMatch(/○ \/constant/);
  const get = await serve();
  for (const name of Object.keys(SECURE)) {
    expect(built).toContain(`ƒ /${name}`);
    expect(await get(name)).not.toBe(await get(name));
  }
});

it('keeps one state for an App route and a Pages route', async () => {
  const get = await serve();
  const batches = [];
  for (let i = 0; i < 200; i++) batches.push(await get(i % 2 ? 'batch' : 'api/batch'));
  const uuids = batches.map(({ v7 }) => v7);
  expect(new Set(batches.map(({ copy }) => copy)).size).toBe(2);
  expect(new Set(batches.flatMap(({ flakes }) => flakes)).size).toBe(20_000);
  expect(uuids).toEqual(uuids.toSorted());
});

it('takes a source from instrumentation.js to every route', async () => {
  const get = await serve({ ZEROS: '1' });
  expect([await get('v4'), (await get('batch')).v4, (await get('api/batch')).v4]).toEqual(
    Array(3).fill('00000000-0000-4000-8000-000000000000'),
  );
});
