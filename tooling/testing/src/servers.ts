// Real servers, each in a scratch folder, on loopback or on a socket in that folder.
import { execFileSync, spawn } from 'node:child_process';
import { chownSync, existsSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONDA_PACKAGES, installFromConda } from './conda.js';
import { freePort, scratchFolder, until } from './loopback.js';
import { type Supervised, supervise } from './supervise.js';
import { systemProgram } from './toolbox.js';

export interface Server<Address = Record<string, string | number>> extends Supervised {
  /** The connection options for a driver. */
  address: Address;
  /** Runs the server's command-line client with these arguments, and returns what it prints. */
  shell(...args: (string | number)[]): string;
}

type RedisAddress = { host: string; port: number };

function output(program: string, args: (string | number)[], options = {}): string {
  return execFileSync(program, args.map(String), {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 26,
    ...options,
  });
}

/** Starts Redis with its default settings, except for these. */
export async function startRedis(...settings: (string | number)[]): Promise<Server<RedisAddress>> {
  const program = systemProgram('redis-server', 'redis-server');
  const folder = scratchFolder('redis');
  const port = await freePort();
  const args = ['--bind', '127.0.0.1', '--port', port, '--dir', folder, ...settings].map(String);
  const shell: Server['shell'] = (...words) =>
    output(systemProgram('redis-cli', 'redis-server'), ['-p', port, ...words]);
  const server = await supervise(
    folder,
    () => spawn(program, args, { stdio: 'ignore' }),
    () => shell('ping').includes('PONG'),
  );
  return { ...server, shell, address: { host: '127.0.0.1', port } };
}

export function startDurableRedis(): Promise<Server<RedisAddress>> {
  return startRedis('--appendonly', 'yes', '--appendfsync', 'always');
}

export async function startRedisCluster(): Promise<{
  address: RedisAddress;
  nodes: Server<RedisAddress>[];
  stop(): Promise<unknown>;
}> {
  const nodes: Server<RedisAddress>[] = [];
  for (let i = 0; i < 3; i++) {
    nodes.push(await startRedis('--cluster-enabled', 'yes', '--cluster-port', await freePort()));
  }
  const addresses = nodes.map(({ address }) => `${address.host}:${address.port}`);
  nodes[0].shell('--cluster', 'create', ...addresses, '--cluster-yes');
  await until('the cluster to form', () =>
    nodes.every(({ shell }) => shell('cluster', 'info').includes('cluster_state:ok')),
  );
  return {
    address: nodes[0].address,
    nodes,
    stop: () => Promise.all(nodes.map((node) => node.stop())),
  };
}

/**
 * Returns a scratch folder, and the options to run a database in it as `nobody` (65534). Databases
 * do not start as root.
 */
function unprivileged(name: string): { cwd: string; uid?: number; gid?: number } {
  const cwd = scratchFolder(name);
  if (process.getuid?.() !== 0) return { cwd };
  chownSync(cwd, 65_534, 65_534);
  return { cwd, uid: 65_534, gid: 65_534 };
}

/**
 * @param major - A version from conda-forge. Without it, the system's.
 * @param options.settings - Server settings, each as `name=value`.
 * @param options.port - A loopback port to listen on, in addition to the socket.
 * @param options.files - Private files to put in the data folder, such as `server.key` or `pg_hba.conf`.
 */
export async function startPostgres(
  major?: 13 | 18,
  {
    settings = [],
    port,
    files = {},
  }: { settings?: string[]; port?: number; files?: Record<string, string> } = {},
): Promise<Server & { dump: Server['shell'] }> {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian)
    ? readdirSync(debian).map((version) => join(debian, version, 'bin'))
    : [];
  const bin = dirname(realpathSync(systemProgram('initdb', 'postgresql', versions)));
  const options = unprivileged('postgres');
  const folder = options.cwd;
  const data = join(folder, 'data');
  // In here, since the server's user may not be able to read the checkout.
  if (major) installFromConda(CONDA_PACKAGES[`postgresql${major}`], join(folder, 'server'));
  const serverBin = major ? join(folder, 'server/bin') : bin;
  output(
    join(serverBin, 'initdb'),
    ['-D', data, ...'-U ids -A trust -E UTF8 --no-locale --no-sync'.split(' ')],
    options,
  );
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(data, name), text, { mode: 0o600 });
    if (options.uid) chownSync(join(data, name), options.uid, options.uid);
  }
  const address = { host: folder, port: port ?? 5432, user: 'ids', database: 'postgres' };
  const flags = [
    `port=${address.port}`,
    `listen_addresses=${port ? '127.0.0.1' : ''}`,
    'dynamic_shared_memory_type=mmap',
    ...settings,
  ].flatMap((setting) => ['-c', setting]);
  const connection = ['-h', folder, '-p', address.port, '-U', 'ids', '-d', 'postgres'];
  const server = await supervise(
    folder,
    () =>
      spawn(join(serverBin, 'postgres'), ['-D', data, '-k', folder, ...flags], {
        ...options,
        stdio: 'ignore',
      }),
    () => output(join(bin, 'pg_isready'), connection),
  );
  return {
    ...server,
    shell: (...args) => output(join(bin, 'psql'), ['-X', ...connection, ...args]),
    dump: (...args) => output(join(serverBin, 'pg_dump'), [...connection, ...args]),
    address,
  };
}

export async function startMariaDb(): Promise<Server> {
  const find = (name: string): string => systemProgram(name, 'mariadb-server', ['/usr/sbin']);
  const options = unprivileged('mariadb');
  const socketPath = join(options.cwd, 'socket');
  const settings = [
    '--no-defaults',
    `--datadir=${join(options.cwd, 'data')}`,
    `--tmpdir=${options.cwd}`,
  ];
  output(
    find('mariadb-install-db'),
    [...settings, '--auth-root-authentication-method=normal', '--skip-test-db'],
    options,
  );
  const connection = ['--no-defaults', '-S', socketPath, '-u', 'root'];
  const server = await supervise(
    options.cwd,
    () =>
      spawn(find('mariadbd'), [...settings, `--socket=${socketPath}`, '--skip-networking'], {
        ...options,
        stdio: 'ignore',
      }),
    () =>
      output(find('mariadb'), [...connection, '-e', 'CREATE DATABASE IF NOT EXISTS ids; SELECT 1']),
  );
  return {
    ...server,
    shell: (...args) => output(find('mariadb'), [...connection, '-D', 'ids', ...args]),
    address: { socketPath, user: 'root', database: 'ids' },
  };
}

/** MySQL itself, from conda-forge, for the tools that misread MariaDB's catalog. */
export async function startMySql(): Promise<Server> {
  const options = unprivileged('mysql');
  const folder = options.cwd;
  installFromConda(CONDA_PACKAGES.mysql, join(folder, 'server'));
  const [daemon, client] = ['mysqld', 'mysql'].map((name) => join(folder, 'server/bin', name));
  const socketPath = join(folder, 'socket');
  const settings = ['--no-defaults', `--datadir=${join(folder, 'data')}`];
  output(daemon, [...settings, '--initialize-insecure'], options);
  const shell: Server['shell'] = (...args) =>
    output(client, ['--no-defaults', '-S', socketPath, '-u', 'root', ...args]);
  const server = await supervise(
    folder,
    () =>
      spawn(daemon, [...settings, `--socket=${socketPath}`, '--skip-networking', '--mysqlx=OFF'], {
        ...options,
        stdio: 'ignore',
      }),
    () => shell('-e', 'SELECT 1'),
  );
  return { ...server, shell, address: { socketPath, user: 'root' } };
}
