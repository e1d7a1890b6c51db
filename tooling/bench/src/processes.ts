// Times whole processes, with their peak memory.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BENCH } from './bundle.js';

export const CLI = join(BENCH, '../../packages/cli/dist/ids.cjs');

const REPORT_PEAK = `process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));`;

export interface Run {
  ns: number;
  peak: number;
}

/** Runs a program that must succeed, with its output thrown away or put in `file`. */
export function run(program: string, args: string[], file = '/dev/null'): Run {
  const output = openSync(file, 'w');
  const start = performance.now();
  const { status, output: streams } = spawnSync(program, args, {
    env: { LC_ALL: 'C', PATH: process.env.PATH },
    stdio: ['ignore', output, 'inherit', 'pipe'],
  });
  const ns = (performance.now() - start) * 1e6;
  closeSync(output);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}`);
  return { ns, peak: 1024 * Number(streams[3]) };
}

/**
 * Runs the CLI. It writes a preload script into `folder` that reports the process's peak memory.
 */
export function runIds(folder: string, args: string[], file?: string): Run {
  const preload = join(folder, 'peak.cjs');
  writeFileSync(preload, REPORT_PEAK);
  return run(process.execPath, ['-r', preload, CLI, ...args], file);
}
