import type { Time } from '@ids/core';
import type { Command, Option } from 'commander';

/** How a format's IDs are checked. */
export interface Validator {
  /** Gives an ID's one canonical spelling, or throws an `IdError` with the reason. */
  check(id: string): string;
  /** Whether `check` would pass, where that is quicker to tell. */
  test?(id: string): boolean;
  /** The ID in the bytes of a database's binary literal. It throws an `IdError` for other bytes. */
  fromBytes?(bytes: Uint8Array): string;
}

/** What a command does with IDs. An option's help may differ between the two. */
export type Use = 'generate' | 'validate';

/** How the CLI makes and checks a format. `Flags` are the values of its options. */
export interface Format<Flags = object> {
  summary: string;
  /** Whether a bad ID must be left out of its report: it may be a good one of another kind. */
  isSecret?: boolean;
  /** What a bare number for a time counts; milliseconds by default. */
  timeUnit?: 'seconds';
  /** Options that say what its IDs look like, for generating and validating. */
  shapeOptions?(use: Use): Option[];
  generate?: {
    options?(): Option[];
    /** Throws on bad flags, at the latest when it makes the first ID. */
    create(flags: Flags): () => string;
    /** What `--json` gives beside `id`. */
    fields?(id: string, flags: Flags): object;
  };
  validate: {
    /** What is accepted, where the format's own summary speaks of making IDs. */
    summary?: string;
    options?(): Option[];
    create(flags: Flags): Validator['check'] | Validator;
  };
  range?: {
    /** Which IDs the bounds are good for. */
    summary: string;
    options?(): Option[];
    bounds(from: Time, to: Time, flags: Flags): [string, string];
  };
  /** Adds arguments, or subcommands for a format that does not simply generate. */
  extend?(command: Command): void;
}
