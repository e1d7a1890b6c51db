/** What a reading takes an ID for. A later version may add names. */
export type FormatName =
  | 'apikey'
  | 'code'
  | 'compact'
  | 'cuid'
  | 'cuid2'
  | 'digest'
  | 'globalid'
  | 'ksuid'
  | 'legid'
  | 'nanoid'
  | 'number'
  | 'objectid'
  | 'opaque'
  | 'pushid'
  | 'snowflake'
  | 'sqids'
  | 'tid'
  | 'token'
  | 'tsid'
  | 'typeid'
  | 'ulid'
  | 'uuid'
  | 'xid';

/** A run of characters in a picture, and the field that it holds. */
export type Part = [label: string, start: number, end: number];

/** The ID in the spelling that shows its fields best, and where each is. */
export interface Picture {
  text: string;
  parts: Part[];
}

/** One way to read an ID. */
export interface Reading {
  format: FormatName;
  /** What to call it, with whatever the reading assumes. */
  description: string;
  /** Unix milliseconds. */
  time?: number;
  /** Whether a real system could have made the ID at that time. */
  isPlausible?: boolean;
  /** Values that may pass 2^53 are strings. */
  fields?: Record<string, string | number>;
  /** The same ID in other forms, by the form's name. */
  spellings?: Record<string, string>;
  picture?: Picture;
  note?: string;
}

/** Parts that follow each other, from their labels and lengths. An empty label is a gap. */
export function pictureOf(text: string, ...runs: [label: string, length: number][]): Picture {
  const parts: Part[] = [];
  let at = 0;
  for (const [label, length] of runs) {
    if (label !== '' && length > 0) parts.push([label, at, at + length]);
    at += length;
  }
  return { text, parts };
}
