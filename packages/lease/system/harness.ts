import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { onTestFinished } from 'vitest';
import { drivers } from './drivers.js';

/** The commit of version 1.0, whose holders and tables every later version must live with. */
const RELEASE = '6c4f7b6';

export async function started(start, ...settings) {
  const server = await start(...settings);
  onTestFinished(() => server.stop());
  return server;
}

export async function connected(driver, address, options) {
  const connection = await drivers[driver](address, options);
  onTestFinished(() => connection.close());
  return connection;
}

/** Version 1.0 of the package and its stores, built from the repository's history. */
export function importRelease() {
  const folder = fileURLToPath(new URL('../node_modules/.cache/release/', import.meta.url));
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', RELEASE, 'packages'], {
    cwd: '../..',
    maxBuffer: 2 ** 28,
  });
  execFileSync('tar', ['-x', '-C', folder, '--wildcards', 'packages/*/src/*'], { input });
  const contents = ['index', 'redis', 'postgres'].map(
    (name) => `export * from './packages/lease/src/${name}.ts';`,
  );
  buildSync({
    stdin: { contents: contents.join('\n'), resolveDir: folder },
    absWorkingDir: folder,
    alias: {
      '@ids/core/format': './packages/core/src/format.ts',
      '@ids/snowflake': './packages/snowflake/src/index.ts',
    },
    bundle: true,
    format: 'esm',
    outfile: 'release.mjs',
  });
  return import(`${folder}release.mjs`);
}

/** Has each lease in `leases` make 100 IDs a second, all in the same instant, until `finish`. */
export function startTraffic(leases) {
  const made = [];
  const timer = setInterval(() => {
    for (const lease of leases) {
      try {
        made.push(lease.nextId());
      } catch (error) {
        if (error.code !== 'LEASE_EXPIRED') throw error;
      }
    }
  }, 10);
  return {
    async finish(afterMs) {
      await sleep(afterMs);
      clearInterval(timer);
      const working = await Promise.allSettled(leases.map(async (lease) => lease.nextId()));
      await Promise.allSettled(leases.map((lease) => lease.release()));
      const stopped = working.filter(({ status }) => status === 'rejected').length;
      return { ids: made.length, repeats: made.length - new Set(made).size, stopped };
    },
  };
}
