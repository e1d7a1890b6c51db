// A short way to write a row. In a call, `$id`, `$bytes` and `$time` stand for the next sample.
import { builtIn, type Contender, from, type Row } from '../contender.js';
import { BYTES, ID, NO_SAMPLES, TIME } from './samples.js';

type Extras = Omit<Row, 'name' | 'ours' | 'peers'>;

/** Our call, then its peers or a hand-written expression, then any other properties of the row. */
export type Call = [work: string, peers: Contender | Contender[] | string, extras?: Extras];

/** The memory budgets of a kept ID and of a kept secret. */
export const KEPT: Extras = { memoryBudget: 640 };
export const SECRET: Extras = { memoryBudget: 128 };

/** A hand-written expression as the peer. It can use `node:crypto` as `nodeCrypto`. */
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

/** Another of our own calls as the peer. */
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
 * Returns rows for one of our modules.
 *
 * @param setup - Runs for every contender.
 * @param names - What `setup` imports from the module. A row that calls `make` is labelled with it.
 *   Without it, each call imports the name that it starts with.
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
