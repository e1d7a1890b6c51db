import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { until } from './loopback.js';

/** A server that a test started. It can be paused, killed, and started again on the same data. */
export interface Supervised {
  signal(name: NodeJS.Signals): void;
  start(): Promise<void>;
  kill(): Promise<void>;
  /** Kills it, and removes its data. */
  stop(): Promise<void>;
}

function childrenOf(pid: number | undefined): string[] {
  return readdirSync('/proc').filter((name) => {
    try {
      return readFileSync(`/proc/${name}/status`, 'utf8').includes(`\nPPid:\t${pid}\n`);
    } catch {
      return false;
    }
  });
}

export async function supervise(
  folder: string,
  launch: () => ChildProcess,
  isReady: () => unknown,
): Promise<Supervised> {
  let child: ChildProcess;
  const server: Supervised = {
    /** PostgreSQL's backends leave its process group, so each is signalled by itself. */
    signal(name) {
      child.kill('SIGSTOP');
      for (const pid of childrenOf(child.pid)) {
        try {
          process.kill(Number(pid), name);
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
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
