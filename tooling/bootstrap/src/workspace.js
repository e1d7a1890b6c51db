// Plain JavaScript with no dependency: this runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

/** The built program. */
export const CLI = join(ROOT, 'packages/cli/dist/ids.cjs');

/** Flags of the calling npm, such as `--silent` or `--global`, that must not reach pnpm. */
const CALLER_FLAGS =
  /^npm_config_(?:loglevel|global|location|omit|include|dry_run|user_agent|package|call|force)$/i;

/**
 * The program and first arguments that run npm. On Windows `npm` is a batch file, which needs a
 * shell, and a shell splits paths at spaces. So the script behind it is run directly.
 */
export const NPM =
  process.platform === 'win32'
    ? [process.execPath, join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js')]
    : ['npm'];

/**
 * The command for the pinned pnpm. If that pnpm started this script, it is reused.
 *
 * @returns {string[]}
 */
function pnpmCommand() {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { npm_execpath: caller = '', npm_config_user_agent: agent = '' } = process.env;
  const isPinned = agent.startsWith(`${packageManager.replace('@', '/')} `);
  return isPinned && caller.endsWith('pnpm.cjs')
    ? [process.execPath, caller]
    : [...NPM, 'exec', '--yes', '--', packageManager];
}

/**
 * Runs the pinned pnpm in the workspace root, and exits if it fails.
 *
 * @param {string[]} args
 * @param {1 | 2 | 'ignore'} [output] - The stream that gets pnpm's standard output.
 * @param {0 | 'ignore'} [input] - pnpm's standard input. It is closed by default, since ours may be
 *   data for the CLI.
 * @returns {void}
 */
export function pnpm(args, output = 2, input = 'ignore') {
  const [program, ...first] = pnpmCommand();
  const inherited = Object.entries(process.env).filter(([name]) => !CALLER_FLAGS.test(name));
  const { status, error } = spawnSync(program, [...first, ...args], {
    cwd: ROOT,
    env: { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: '1' },
    stdio: [input, output, 2],
  });
  if (status === 0) return;
  console.error(`pnpm ${args.join(' ')} failed${error ? `: ${error.message}` : ''}`);
  process.exit(status ?? 1);
}

/**
 * @param {string} folder - Relative to the root.
 * @param {RegExp} wanted
 * @returns {string[]}
 */
function filesIn(folder, wanted) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (/^(?:node_modules|dist|test|\..*)$/.test(entry.name)) return [];
    if (entry.isDirectory()) return filesIn(path, wanted);
    return wanted.test(entry.name) ? [path] : [];
  });
}

/**
 * Runs a step unless it has already succeeded on the same inputs.
 *
 * @param {string} name
 * @param {RegExp} inputs - The names of the files that the step reads.
 * @param {string} product - A file that the step leaves behind.
 * @param {() => void} step
 * @returns {void}
 */
function whenStale(name, inputs, product, step) {
  const rootFiles = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'tsconfig.base.json'];
  const hash = createHash('sha256');
  for (const file of [
    ...rootFiles,
    ...filesIn('packages', inputs),
    ...filesIn('tooling', inputs),
  ]) {
    hash.update(file).update(readFileSync(join(ROOT, file)));
  }
  const digest = hash.digest('hex');
  const stamp = join(ROOT, 'node_modules', `.ids-${name}`);
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  step();
  writeFileSync(stamp, digest);
}

/** @returns {void} */
export function ensureInstalled() {
  whenStale('installed', /^package\.json$/, join(ROOT, 'node_modules/.modules.yaml'), () =>
    pnpm(['install', '--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false']),
  );
}

/** @returns {void} */
export function ensureCliBuilt() {
  ensureInstalled();
  whenStale('built', /\.(?:ts|js|json)$/, CLI, () =>
    pnpm(['exec', 'turbo', 'run', 'build', '--filter=@ids/cli']),
  );
}
