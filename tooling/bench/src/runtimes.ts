import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { blankPage, installToolbox, launchChromium, NODE_LTS, tool } from '@ids/testing/toolbox';
import { BENCH, bundle } from './bundle.js';
import type { Runner } from './compare.js';
import { type Contender, preamble } from './contender.js';
import type { Timing } from './measure.js';

export interface Runtime {
  version: string;
  /** Starts a separate process or page for the contender. */
  start(contender: Contender, timing: Timing): Promise<Runner>;
  close(): Promise<void>;
}

const MEASURE = join(BENCH, 'dist/measure.js');
const IMPORT_MEASURE = `import * as measure from '${pathToFileURL(MEASURE)}';`;
const SCRATCH = join(BENCH, 'node_modules/.cache');

/** Writes a module inside this package, so that it can import the contenders. */
function save(source: string): string {
  mkdirSync(SCRATCH, { recursive: true });
  const file = join(SCRATCH, `contender-${process.pid}.mjs`);
  writeFileSync(file, source);
  return file;
}

/** Runs a module that prints one number. */
function run(source: string, flags: string[] = [], program = process.execPath): number {
  const file = save(source);
  try {
    return Number(execFileSync(program, [...flags, file], { encoding: 'utf8' }));
  } finally {
    rmSync(file);
  }
}

function withTimer(contender: Contender, { awaited, unread, batchMs }: Timing): string {
  const timing = JSON.stringify({ awaited, unread, batchMs });
  const { work, needs = 'true' } = contender;
  return `${preamble(contender)}const timeBatch = ${needs} ? await measure.createTimer(() => ${work}, ${timing}) : () => NaN;`;
}

function processRuntime(label: string, program: string, flags: string[] = []): Runtime {
  const version = execFileSync(program, ['--version'], { encoding: 'utf8' }).trim();
  return {
    version: `${label} ${version.replace(/^v/, '')}`,
    async start(contender, timing) {
      const file = save(`${IMPORT_MEASURE}${withTimer(contender, timing)}
        process.stdin.on('data', async () => console.log(String(await timeBatch())));
        console.log('ready');`);
      const child = spawn(program, [...flags, file], { stdio: ['pipe', 'pipe', 'inherit'] });
      const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
      const answer = async (): Promise<number> => {
        const { done, value } = await lines.next();
        if (done) throw new Error(`${contender.name} failed to run ${contender.work}`);
        return Number(value);
      };
      await answer().finally(() => rmSync(file));
      return {
        time() {
          child.stdin.write('\n');
          return answer();
        },
        async stop() {
          child.kill();
          await once(child, 'exit');
        },
      };
    },
    close: async () => {},
  };
}

/** These peers cannot run in a browser: they need `node:crypto`, or are native. */
const NODE_ONLY = ['entropy-string', '@napi-rs/uuid', 'nope-id'];

async function chromiumRuntime(): Promise<Runtime> {
  const browser = await launchChromium();
  return {
    version: `Chromium ${browser.version().split('.')[0]}`,
    async start(contender, timing) {
      if (NODE_ONLY.includes(contender.name)) return { time: () => Number.NaN };
      const code = bundle(
        `import * as measure from ${JSON.stringify(MEASURE)};${withTimer(contender, timing)}
        globalThis.timeBatch = timeBatch;`,
      );
      const page = await blankPage(browser);
      const blob = `new Blob([${JSON.stringify(code)}], { type: 'text/javascript' })`;
      await page.evaluate(`import(URL.createObjectURL(${blob})).then(() => {})`);
      return {
        time: async () => Number(await page.evaluate('timeBatch()')),
        stop: () => page.close(),
      };
    },
    close: () => browser.close(),
  };
}

export const RUNTIME_NAMES = ['node', 'lts', 'bun', 'chromium'];

/** `node` is the one that runs the benchmark; the others come from the toolbox and the system. */
export async function openRuntime(name: string): Promise<Runtime> {
  if (name === 'node') return processRuntime('Node', process.execPath);
  installToolbox();
  if (name === 'chromium') return chromiumRuntime();
  return name === 'bun' ? processRuntime('Bun', tool('bun')) : processRuntime('Node', NODE_LTS);
}

/** Nanoseconds for each of the first 1,000 IDs of a process that has already loaded Web Crypto. */
function firstThousand(contender: Contender, program: string): number {
  const source = `${preamble(contender)}crypto.getRandomValues(new Uint8Array(1));
    const ids = new Array(1000).fill('');
    const count = ${contender.needs ?? true} ? 1000 : 0;
    const start = performance.now();
    for (let i = 0; i < count; i++) (ids[i] = ${contender.work}).charCodeAt(9);
    const elapsed = performance.now() - start;
    console.log(count ? String(elapsed * 1e6 / count) : 'NaN');`;
  return run(source, [], program);
}

/**
 * Returns the conditions in which code runs before V8's top compiler has seen it: the first calls,
 * the baseline compiler and, on the LTS version, Maglev.
 */
export function lowerTiers(name: 'node' | 'lts'): (Runtime & { target: number })[] {
  if (name === 'lts') installToolbox();
  const program = name === 'lts' ? NODE_LTS : process.execPath;
  const plain = processRuntime('Node', program);
  const major = plain.version.split('.')[0];
  const first: Runtime = {
    ...plain,
    version: `${major}, first 1,000`,
    start: async (contender) => ({ time: () => firstThousand(contender, program) }),
  };
  const limited = (name === 'lts' ? [1, 2] : [1]).map((tier) => ({
    ...processRuntime('Node', program, [`--max-opt=${tier}`]),
    version: `${major}, \`--max-opt=${tier}\``,
    target: 2,
  }));
  return [{ ...first, target: 1.2 }, ...limited];
}

/** The bytes that one kept ID uses on this Node, or with `mapMemory`, that a million do. */
export function keptBytes(contender: Contender, method: 'memory' | 'mapMemory' = 'memory'): number {
  const source = `${IMPORT_MEASURE}${preamble(contender)}
    console.log(String(measure.${method}(() => ${contender.work})));`;
  // Background compilers allocate while the heap is being measured.
  return run(source, ['--expose-gc', '--single-threaded']);
}

/** Nanoseconds from before the import to after the first ID, on this Node. */
export function coldStart({ imports, work }: Contender): number {
  const [[module, names]] = Object.entries(imports);
  return run(
    `const start = performance.now();
    const { ${names.replace(' as ', ': ')} } = await import('${module}');
    ${work};
    console.log(String((performance.now() - start) * 1e6));`,
  );
}

/** Nanoseconds of wall time for a whole Node process. */
export function processTime(args: string[]): number {
  const start = performance.now();
  // Settings such as NODE_EXTRA_CA_CERTS slow every start alike, and would flatter the ratio.
  execFileSync(process.execPath, args, { env: {} });
  return (performance.now() - start) * 1e6;
}
