import { execFileSync, spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, scratchFolder } from './loopback.js';
import type { Server } from './servers.js';
import { supervise } from './supervise.js';
import { systemProgram } from './toolbox.js';

/** A Sentinel that watches `master` by the name `ids`. Two must agree that it has been down for 5 s. */
export async function startSentinel(master: Server['address']): Promise<Server> {
  const program = systemProgram('redis-server', 'redis-server');
  const cli = systemProgram('redis-cli', 'redis-server');
  const folder = scratchFolder('sentinel');
  const port = await freePort();
  const file = join(folder, 'sentinel.conf');
  const lines = [
    'bind 127.0.0.1',
    `port ${port}`,
    `dir ${folder}`,
    `sentinel monitor ids ${master.host} ${master.port} 2`,
    'sentinel down-after-milliseconds ids 5000',
    'sentinel failover-timeout ids 10000',
  ];
  writeFileSync(file, lines.join('\n'));
  const shell: Server['shell'] = (...words) =>
    execFileSync(cli, ['-p', port, ...words].map(String), { encoding: 'utf8', stdio: 'pipe' });
  const server = await supervise(
    folder,
    () => spawn(program, [file, '--sentinel'], { stdio: 'ignore' }),
    () => shell('ping').includes('PONG'),
  );
  return { ...server, shell, address: { host: '127.0.0.1', port } };
}
