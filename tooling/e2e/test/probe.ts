import { buildSync } from 'esbuild';

/** The probe and every package, as a script that defines `ids`. */
export const [{ text: PROBE_BUNDLE }] = buildSync({
  entryPoints: ['system/consumer/probe.mjs'],
  bundle: true,
  format: 'iife',
  globalName: 'ids',
  write: false,
}).outputFiles;

/** The probe's generators that use no randomness. */
export const UNRANDOM = ['v5', 'snowflake', 'generator', 'sqids', 'derived', 'opaque'];
