import {
  type Bytes,
  checkIdBytes,
  decodeBase32,
  decodeUuid,
  encodeUuid,
  readUint48,
  type Time,
} from '@ids/core/format';
import { decodeTime, lowerBound, upperBound } from '@ids/uuid';
import {
  encode,
  formatterOf,
  isValidTypeId,
  leadOf,
  SUFFIX_LENGTH,
  SUFFIX_PATTERN,
  type TypeId,
} from './codec.js';
import { define, type IdDefinition } from './definition.js';
import { generate } from './generate.js';

/** A kind of TypeID. Each method that reads an ID throws `INVALID_ID` if it has another prefix. */
export interface TypeIdDefinition<Prefix extends string>
  extends IdDefinition<Prefix, TypeId<Prefix>> {
  /** Makes a new ID, for now or for `date`. IDs that are made for a `date` are in no strict order. */
  readonly generate: { (date?: Date): TypeId<Prefix>; (): TypeId<Prefix> };
  /** Returns the ID's UUID, in lower case. */
  readonly toUuid: (id: TypeId<Prefix>) => string;
  /** Converts a UUID of any version to an ID of this kind. */
  readonly fromUuid: (uuid: string) => TypeId<Prefix>;
  /** Returns the 16 bytes of the ID's UUID. */
  readonly toBytes: (id: TypeId<Prefix>) => Bytes;
  /** Converts a UUID's 16 bytes to an ID of this kind. */
  readonly fromBytes: (bytes: Uint8Array) => TypeId<Prefix>;
  /** Returns the ID's time in Unix milliseconds. It throws if the UUID's version has no time. */
  readonly decodeTime: (id: TypeId<Prefix>) => number;
  /** Returns the smallest ID of a millisecond, for a range query. */
  readonly lowerBound: (time: Time) => TypeId<Prefix>;
  /** Returns the largest ID of a millisecond, for a range query. */
  readonly upperBound: (time: Time) => TypeId<Prefix>;
}

/**
 * Like `defineId`, but for TypeIDs. In the result of `parse`, `id` is the suffix.
 *
 * @throws {IdError} `INVALID_OPTION` for a bad prefix.
 */
export function defineTypeId<Prefix extends string>(prefix: Prefix): TypeIdDefinition<Prefix> {
  type Id = TypeId<Prefix>;
  const lead = leadOf(prefix);
  const formatter = formatterOf(prefix);
  const schema = define<Prefix, Id>(
    prefix,
    lead,
    (date?: unknown, index?: unknown) => generate(formatter, date, index),
    {
      isValid: (body) => body.length === SUFFIX_LENGTH && isValidTypeId(body),
      pattern: SUFFIX_PATTERN,
    },
  );
  const toBytes = (id: Id): Bytes => decodeBase32(schema.assert(id).slice(lead.length), 'suffix');
  const toUuid = (id: Id): string => encodeUuid(toBytes(id));
  const fromUuid = (uuid: string): Id => encode(formatter, decodeUuid(uuid)) as Id;
  return Object.assign(schema, {
    toUuid,
    fromUuid,
    toBytes,
    fromBytes: (bytes: Uint8Array) => encode(formatter, checkIdBytes(bytes, 16)) as Id,
    decodeTime(id: Id) {
      const bytes = toBytes(id);
      const isVersion7 = bytes[6] >> 4 === 7 && bytes[8] >> 6 === 0b10;
      return isVersion7 ? readUint48(bytes) : decodeTime(encodeUuid(bytes));
    },
    lowerBound: (time: Time) => fromUuid(lowerBound(time)),
    upperBound: (time: Time) => fromUuid(upperBound(time)),
  });
}
