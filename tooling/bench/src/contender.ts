import type { Timing } from './measure.js';

/** Source text, so that one definition can run in a process, in a page, or as a cold start. */
export interface Contender {
  name: string;
  /** The names to import, by module specifier. */
  imports: Record<string, string>;
  setup: string;
  /** The expression that is timed. */
  work: string;
  /** An expression that is falsy on a runtime that lacks this contender. */
  needs?: string;
}

export interface Row extends Timing {
  name: string;
  ours: Contender;
  /** The ratio is taken against the fastest. */
  peers: Contender[];
  /** The ratio to reach: the peer's time over ours. */
  target?: number;
  /** The ratio to reach on the Node of long-term support. */
  ltsTarget?: number;
  /** The ratio to reach on Bun. */
  bunTarget?: number;
  /** What a reader must know of the peer, such as that it checks less. */
  note?: string;
  /** Leaves the row out of the manual. It is still printed. */
  isMinor?: boolean;
  /** In place of a peer: the nanoseconds that the layout allows. */
  ceilingNs?: number;
  /** The most bytes that a kept ID may hold. Memory is measured where this is given. */
  memoryBudget?: number;
}

/** A contender that takes the names in `pattern` from one module. */
export function from(module: string, pattern: string, work: string, setup = ''): Contender {
  const name = module
    .split('/')
    .slice(0, module.startsWith('@') ? 2 : 1)
    .join('/');
  return { name, imports: { [module]: pattern }, setup, work };
}

/** A contender that needs no import. */
export function builtIn(name: string, work: string, setup = ''): Contender {
  return { name, imports: {}, setup, work };
}

/** The contender's imports and set-up, as the start of a module. */
export function preamble({ imports, setup }: Contender): string {
  const lines = Object.entries(imports).map(
    ([module, pattern]) => `import { ${pattern} } from '${module}';`,
  );
  return `${lines.join('\n')}\n${setup};\n`;
}
