// Checks values against a column's shape.
import type { Candidate, Context } from '../evidence.js';
import { readBare, readId } from '../read-id.js';
import type { FormatName } from '../reading.js';
import { kindOf, type Shape } from './vote.js';

/** What a column is, apart from its totals. */
export interface Heading {
  /** The column's format, or `undefined` if no format fits most of the values. */
  format: FormatName | undefined;
  /** The column in words, such as `ULID, stored as a UUID` or `Random text of 12 characters`. */
  description?: string;
  /** Set if the values merely fit the format. Snowflakes are a guess unless their layout is named. */
  isGuess?: boolean;
  /** The prefix of the IDs, without its separator. */
  prefix?: string;
  /** The Snowflake layout that the times are based on. */
  layout?: string;
  /** Other Snowflake layouts that fit too, if there are any. Each would result in different times. */
  otherLayouts?: string[];
}

/** A value's time, or why the value does not have the column's shape. A value may have neither. */
export interface Verdict {
  time?: number;
  misfit?: string;
}

export interface Judge {
  heading: Heading;
  check(id: string): Verdict;
}

export function describeLength(length: number, usual: number): string {
  return `it has ${length} character${length === 1 ? '' : 's'}, not ${usual}`;
}

/** Names only the column's prefix, because a value's own could be part of a secret. */
export function describeLead(lead: string, usual: string): string {
  if (usual === '') return 'it has a prefix';
  return lead === '' ? `it lacks the prefix ${usual}` : `its prefix is not ${usual}`;
}

/** Returns a function that returns an ID's reading in the shape, or else how the ID differs from it. */
export function createMatcher(shape: Shape, given: Context): (id: string) => Candidate | string {
  const { kind, lead, version, length, readers } = shape;
  const context = { ...given, readers };
  const isOfKind = (candidate: Candidate): boolean => kindOf(candidate) === kind;
  // In a column of GUIDs that have no version, a few have the bits of a version by chance.
  const hasVersion = (candidate: Candidate): boolean =>
    version === 0 || candidate.version === version;
  return (id) => {
    const hasLength = id.length === (length ?? id.length);
    const usual =
      hasLength && id.startsWith(lead) && readBare(id.slice(lead.length), context).find(isOfKind);
    if (usual && hasVersion(usual)) return usual;
    const match = usual || readId(id, context).find(isOfKind);
    if (!usual && match && (match.lead ?? '') !== lead) return describeLead(match.lead ?? '', lead);
    if (match && !hasVersion(match))
      return match.version ? `it is version ${match.version}` : 'it has no version';
    if (!hasLength) return describeLength(id.length, length as number);
    if (match || length === undefined) return match ?? '';
    return id.startsWith(lead)
      ? 'it has the right length, but a wrong character'
      : describeLead(id.slice(0, lead.length), lead);
  };
}

/** Returns the judge of a column of any format but numbers. */
export function judgeShape(shape: Shape, context: Context): Judge {
  const { format, kind, lead, version, isGuess } = shape;
  const match = createMatcher(shape, context);
  const hasTimes = version > 0 || (format !== 'uuid' && format !== 'typeid');
  return {
    heading: {
      format,
      description:
        format === 'uuid' && version > 0 ? kind.replace('UUID', `UUID version ${version}`) : kind,
      ...(isGuess && { isGuess }),
      ...(lead && { prefix: lead.slice(0, -1) }),
    },
    check(id) {
      const found = match(id);
      if (typeof found === 'string') return { misfit: found };
      return { time: hasTimes ? found.reading.time : undefined };
    },
  };
}
