// A short way to write a row. In a call, `$id`, `$bytes` and `$time` stand for the next sample.
import { builtIn, type Contender, from, type Row } from '../contender.js';
import { BYTES, ID, NO_SAMPLES, TIME } from './samples.js';

type Extras = Omit<Row, 'name' | 'ours' | 'peers'>;

/** Our call; the peers, or a line by hand; and what else the row has. */
export type Call = [work: string, peers: Contender | Contender[] | string, extras?: Extras];

/** The most bytes that a kept ID may hold, and a kept secret. */
export const KEPT: Extras = { memoryBudget: 640 };
export const SECRET: Extras = { memoryBudget: 128 };

/** A line by hand. It has `node:crypto` as `nodeCrypto`. */
export function byHand(work: string, setup = ''): Contender {
  return builtIn(
    'by hand',
    work,
    `const nodeCrypto = process.getBuiltinModule('crypto'); ${setup}`,
  );
}

/** A peer whose call starts with the name that it imports. */
export function peer(module: string, work: string): Contender {
  return from(module, /\w+/.exec(work.replace(/^new /, ''))?.[0] ?? '', work);
}

/** One of our own calls, as the measure of another. */
export function own(module: string, work: string): Contender {
  return { ...peer(`@ids/${module}`, work), name: `our \`${work.replaceAll('$', '')}\`` };
}

function withSamples(contender: Contender, setup: string): Contender {
  const work = contender.work
    .replaceAll('$id', ID)
    .replaceAll('$bytes', BYTES)
    .replaceAll('$time', TIME);
  return { ...contender, work, setup: `${setup};\n${contender.setup}` };
}

/**
 * Rows of one of our modules.
 *
 * @param setup - Runs for every contender.
 * @param names - What `setup` takes from the module. A call of `make` is named after it.
 *   Without names, each call imports its first.
 */
export function calls(module: string, setup: string, list: Call[], names?: string): Row[] {
  const specifier = `@ids/${module}`;
  return list.map(([work, peers, extras]) => ({
    name: `${module} \`${work.replaceAll('$', '').replace(/^make\b/, `${names}(…)`)}\``,
    ours: withSamples(names ? from(specifier, names, work) : peer(specifier, work), setup),
    peers: [typeof peers === 'string' ? byHand(peers) : peers].flat().map((each) => {
      const imports = names ? { [specifier]: names, ...each.imports } : each.imports;
      return withSamples({ ...each, imports }, setup);
    }),
    ...extras,
  }));
}

/** Rows whose calls need no sample but the time. */
export function plainCalls(module: string, list: Call[]): Row[] {
  return calls(module, NO_SAMPLES, list);
}
