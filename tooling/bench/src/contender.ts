import type { Timing } from './measure.js';

/**
 * One library's way to do a row's work. It is source text, so that it can run in a process, in a
 * page, or as a cold start.
 */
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
  /** The other libraries. The ratio is computed against the fastest one. */
  peers: Contender[];
  /** The ratio to reach: the peer's time over ours. */
  target?: number;
  /** The ratio to reach on the current LTS version of Node. */
  ltsTarget?: number;
  /** The ratio to reach on Bun. */
  bunTarget?: number;
  /** What a reader must know of the peer, such as that it checks less. */
  note?: string;
  /** Leaves the row out of the manual. It is still printed. */
  isMinor?: boolean;
  /** For a row with no peer: the fewest nanoseconds per ID that the Snowflake layout allows. */
  ceilingNs?: number;
  /** The most bytes that one kept ID may retain. Memory is measured only if this is set. */
  memoryBudget?: number;
}

/** Returns a contender that imports the names in `pattern` from one module. */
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

/** Returns the contender's imports and set-up code, as the start of a module. */
export function preamble({ imports, setup }: Contender): string {
  const lines = Object.entries(imports).map(
    ([module, pattern]) => `import { ${pattern} } from '${module}';`,
  );
  return `${lines.join('\n')}\n${setup};\n`;
}
