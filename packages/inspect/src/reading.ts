/** The format that a reading assumes. A later version may add names. */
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
  | 'text'
  | 'tid'
  | 'token'
  | 'tsid'
  | 'typeid'
  | 'ulid'
  | 'uuid'
  | 'xid';

/** A range of characters in a picture's text, and the name of the field that they encode. */
export type Part = [label: string, start: number, end: number];

/** The ID in the form that shows its fields best, and the position of each field. */
export interface Picture {
  text: string;
  parts: Part[];
}

/** One way to read an ID. */
export interface Reading {
  format: FormatName;
  /** A name to display, including any assumption such as the Snowflake layout. */
  description: string;
  /** Set if the text merely fits the format, so that neither the format nor the time is a fact. */
  isGuess?: boolean;
  /** For a URL, a path or other text around an ID: the piece of it that was read. */
  piece?: string;
  /** The time in the ID, in Unix milliseconds. */
  time?: number;
  /**
   * Whether `time` is between 2005 and tomorrow, so that a real system could have generated the ID.
   */
  isPlausible?: boolean;
  /** The other fields in the ID. Values that may exceed 2^53 are strings. */
  fields?: Record<string, string | number>;
  /** The same ID in other forms, keyed by the form's name. */
  spellings?: Record<string, string>;
  picture?: Picture;
  note?: string;
}

/**
 * Builds a picture from the labels and lengths of consecutive parts. An empty label leaves a gap.
 */
export function pictureOf(text: string, ...runs: [label: string, length: number][]): Picture {
  const parts: Part[] = [];
  let at = 0;
  // Destructuring each run would take longer than the rest of this function.
  for (const run of runs) {
    if (run[0] !== '' && run[1] > 0) parts.push([run[0], at, at + run[1]]);
    at += run[1];
  }
  return { text, parts };
}
