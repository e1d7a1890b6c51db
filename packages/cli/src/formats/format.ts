import type { Time } from '@ids/core';
import type { Command, Option } from 'commander';

/** Validates the IDs of one format. */
export interface Validator {
  /** Returns the ID's canonical form, or throws an `IdError` that says why it is invalid. */
  check(id: string): string;
  /** Returns whether `check` would succeed. Define it if that is faster than calling `check`. */
  test?(id: string): boolean;
  /**
   * Converts the bytes of a database's binary literal to an ID. Throws an `IdError` for invalid
   * bytes.
   */
  fromBytes?(bytes: Uint8Array): string;
}

/** Whether a command generates or validates IDs. An option's help text may depend on this. */
export type Use = 'generate' | 'validate';

/**
 * How the CLI generates and validates a format. `Flags` holds the values of the format's options.
 */
export interface Format<Flags = object> {
  summary: string;
  /**
   * Whether to omit an invalid ID from the report, because it may be a valid secret of another
   * kind.
   */
  isSecret?: boolean;
  /** Whether an ID is a long number, which a spreadsheet rounds. */
  isNumber?: boolean;
  /** The unit of a time that is given as a plain number. The default is milliseconds. */
  timeUnit?: 'seconds';
  /** Returns the options that describe the IDs' shape. Both generating and validating use them. */
  shapeOptions?(use: Use): Option[];
  generate?: {
    options?(): Option[];
    /**
     * Returns a generator. Bad flags throw here, or at the latest on the generator's first call.
     */
    create(flags: Flags): () => string;
    /** Returns the fields that `--json` prints in addition to `id`. */
    fields?(id: string, flags: Flags): object;
  };
  validate: {
    /** The help text for `validate`. Set it if the format's summary only describes generating. */
    summary?: string;
    options?(): Option[];
    create(flags: Flags): Validator['check'] | Validator;
  };
  range?: {
    /** The help text for `range`: which IDs the bounds apply to. */
    summary: string;
    options?(): Option[];
    bounds(from: Time, to: Time, flags: Flags): [string, string];
  };
  /** Adds extra arguments or subcommands, such as `encode` and `decode`. */
  extend?(command: Command): void;
}
