import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { freePort, scratchFolder, until } from './loopback.js';
import { systemProgram } from './toolbox.js';

const quietly = { encoding: 'utf8', stdio: 'pipe' };

function childrenOf(pid) {
  return readdirSync('/proc').filter((name) => {
    try {
      return readFileSync(`/proc/${name}/status`, 'utf8').includes(`\nPPid:\t${pid}\n`);
    } catch {
      return false;
    }
  });
}

/** A server of our own, which can be stalled, killed and started again on the same data. */
async function supervise(folder, launch, isReady) {
  let child: ChildProcess;
  const server = {
    /** PostgreSQL's backends leave its process group, so each is signalled by itself. */
    signal(name) {
      child.kill('SIGSTOP');
      for (const pid of childrenOf(child.pid)) {
        try {
          process.kill(Number(pid), name);
        } catch (error) {
          if (error.code !== 'ESRCH') throw error;
        }
      }
      child.kill(name);
    },
    async start() {
      child = launch();
      await until('the server to answer', () => {
        // PostgreSQL exits at once while a killed backend still holds its shared memory.
        if (child.exitCode !== null) child = launch();
        return isReady();
      });
    },
    async kill() {
      if (child.exitCode !== null || child.signalCode !== null) return;
      server.signal('SIGKILL');
      await once(child, 'exit');
    },
    async stop() {
      await server.kill();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  try {
    await server.start();
  } catch (error) {
    await server.stop();
    throw error;
  }
  return server;
}

function redisCli(...args) {
  return execFileSync(systemProgram('redis-cli', 'redis-server'), args.map(String), quietly);
}

export async function startRedis(...more) {
  const program = systemProgram('redis-server', 'redis-server');
  const folder = scratchFolder('redis');
  const port = await freePort();
  const args = [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--dir',
    folder,
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
    ...more,
  ];
  const server = await supervise(
    folder,
    () => spawn(program, args.map(String), { stdio: 'ignore' }),
    () => redisCli('-p', port, 'ping').includes('PONG'),
  );
  return { ...server, address: { host: '127.0.0.1', port } };
}

export async function startRedisCluster() {
  const nodes = [];
  for (let i = 0; i < 3; i++) {
    nodes.push(await startRedis('--cluster-enabled', 'yes', '--cluster-port', await freePort()));
  }
  const ports = nodes.map(({ address }) => address.port);
  redisCli('--cluster', 'create', ...ports.map((port) => `127.0.0.1:${port}`), '--cluster-yes');
  await until('the cluster to form', () =>
    ports.every((port) => redisCli('-p', port, 'cluster', 'info').includes('cluster_state:ok')),
  );
  return { address: nodes[0].address, stop: () => Promise.all(nodes.map((node) => node.stop())) };
}

export async function startPostgres() {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian)
    ? readdirSync(debian).map((version) => join(debian, version, 'bin'))
    : [];
  const bin = dirname(realpathSync(systemProgram('initdb', 'postgresql', versions)));
  const folder = scratchFolder('postgres');
  // PostgreSQL refuses to run as root; 65534 is `nobody`.
  const user = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };
  const data = join(folder, 'data');
  execFileSync(
    join(bin, 'initdb'),
    ['-D', data, '-U', 'ids', '-A', 'trust', '-E', 'UTF8', '--no-locale'],
    { ...options, ...quietly },
  );
  const args = [
    '-D',
    data,
    '-k',
    folder,
    '-p',
    '5432',
    '-c',
    'listen_addresses=',
    '-c',
    'dynamic_shared_memory_type=mmap',
  ];
  const server = await supervise(
    folder,
    () => spawn(join(bin, 'postgres'), args, { ...options, stdio: 'ignore' }),
    () => execFileSync(join(bin, 'pg_isready'), ['-h', folder, '-p', '5432', '-U', 'ids'], quietly),
  );
  return { ...server, address: { host: folder, port: 5432, user: 'ids', database: 'postgres' } };
}
