import type { Time } from '@ids/core';
import type { Command, Option } from 'commander';

/** A run of characters in a picture, and the field that it holds. */
export type Part = [label: string, start: number, end: number];

/** One way to read an ID. */
export interface Match {
  /** What to call it, with whatever the reading assumes. */
  title: string;
  /** From 0 to 100: orders the readings, and is never shown as if it were a measurement. */
  rank: number;
  /** Unix milliseconds. */
  time?: number;
  /** Values that may pass 2^53 are strings. */
  fields?: Record<string, string | number>;
  spellings?: Record<string, string>;
  picture?: { text: string; parts: Part[] };
  note?: string;
}

/** A spelling that `convert` reads and writes. Forms of one family spell the same values. */
export interface Form {
  name: string;
  family: 'uuid' | 'objectid';
  /** Whether text of this length can be in this form. */
  fits(length: number): boolean;
  /** Gives the family's usual spelling, or throws an `IdError`. */
  read(text: string): string;
  write(value: string, flags: { prefix?: string }): string;
}

/** All that the CLI knows of a format. `Flags` are the values of its options. */
export interface Format<Flags = object> {
  name: string;
  summary: string;
  /** Whether a bad ID must be left out of its report: it may be a good one of another kind. */
  isSecret?: boolean;
  /** Options that say what its IDs look like, for generating and validating. */
  shapeOptions?(): Option[];
  generate?: {
    options?(): Option[];
    /** Throws on bad flags, at the latest when it makes the first ID. */
    create(flags: Flags): () => string;
    /** What `--json` gives beside `id`. */
    fields?(id: string, flags: Flags): object;
  };
  validate: {
    options?(): Option[];
    /** The check gives an ID's one canonical spelling, or throws an `IdError` with the reason. */
    create(flags: Flags): (id: string) => string;
  };
  inspect?: { options?(): Option[]; read(id: string, flags: Flags): Match[] };
  range?: { options?(): Option[]; bounds(from: Time, to: Time, flags: Flags): [string, string] };
  forms?: Form[];
  /** Adds subcommands, for a format that does not simply generate. */
  extend?(command: Command): void;
}

const YEAR_2005 = 1_104_537_600_000;
export const DAY_MS = 86_400_000;

/** Whether a real system could have made an ID at this time. */
export function isPlausible(time: number): boolean {
  return time >= YEAR_2005 && time <= Date.now() + DAY_MS;
}

/** Parts that follow each other, from their labels and lengths. */
export function pictureOf(
  text: string,
  ...runs: [label: string, length: number][]
): Match['picture'] {
  let at = 0;
  const parts = runs.map(([label, length]): Part => {
    at += length;
    return [label, at - length, at];
  });
  return { text, parts: parts.filter(([label, start, end]) => label !== '' && end > start) };
}
